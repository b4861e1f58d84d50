package org.formfactor.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/**
 * The streams of one run. Text is UTF-8 in every locale. A failed write to standard output throws,
 * and so ends the command.
 */
public final class Streams {
  private final InputStream in;
  private final OutputStream bytes;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;

  /** Wraps the three streams; {@code terminal} tells whether a person watches {@code err}. */
  public Streams(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.bytes = new BufferedOutputStream(new StandardOutput(out));
    this.out = new PrintWriter(new OutputStreamWriter(bytes, UTF_8), true);
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.terminal = terminal;
  }

  public InputStream in() {
    return in;
  }

  /** Returns standard output for text, flushed by each {@code println}. */
  public PrintWriter out() {
    return out;
  }

  /** Returns standard output for bulk data, which is buffered and must not be closed. */
  public OutputStream bytes() {
    return bytes;
  }

  public PrintWriter err() {
    return err;
  }

  /** Tells whether standard error is a terminal. */
  public boolean isTerminal() {
    return terminal;
  }
}
