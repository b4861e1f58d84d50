package org.formfactor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.formfactor.cli.shell.Streams;

/** What one command did, run in this process. */
public record Run(int code, String out, String err) {
  /** Runs a command whose arguments are separated by single blanks. */
  public static Run of(String command) {
    return in(Path.of(""), command);
  }

  /** The same, in the given directory. */
  public static Run in(Path directory, String command) {
    return with(directory, "", command.isEmpty() ? new String[0] : command.split(" "));
  }

  /** Runs a command with the given standard input. */
  public static Run with(Path directory, String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    int code = Main.run(streams, directory, args);
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Asserts success and returns standard output. */
  public String succeeded() {
    assertThat(code).as(err).isZero();
    return out;
  }

  /** Asserts the exit code, and that the only output is one line with these words. */
  public void failed(int expectedCode, String... words) {
    assertThat(err).hasLineCount(1).startsWith("formfactor: ").contains(words);
    assertThat(code).as(err).isEqualTo(expectedCode);
    assertThat(out).isEmpty();
  }
}
