package org.formfactor.conformance.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads lines of UTF-8 as they arrive, in bounded memory however long they are. */
public final class LineReader {
  /** The most bytes in a line of the protocol. */
  public static final int MAX_BYTES = 65_536;

  /** How a line ended. */
  public enum End {
    NEWLINE,
    /** The stream ended first, so the line may have been cut short. */
    STREAM,
    /** The limit came first. The next read skips the rest of the line. */
    LIMIT
  }

  /** A line without its ending. */
  public record Line(String text, End end) {}

  private final InputStream in;
  private final byte[] buffer = new byte[8192];
  private final byte[] line = new byte[MAX_BYTES];
  private int position;
  private int filled;
  private boolean afterReturn;
  private boolean skipping;

  public LineReader(InputStream in) {
    this.in = in;
  }

  /** Returns the next line, which LF, CR or CR LF ends, or null at the end of the stream. */
  public @Nullable Line read() throws IOException {
    int length = 0;
    while (position < filled || fill()) {
      byte next = buffer[position++];
      boolean secondHalf = afterReturn && next == '\n';
      afterReturn = next == '\r';
      if (next == '\n' || next == '\r') {
        if (!skipping && !secondHalf) {
          return line(length, End.NEWLINE);
        }
        skipping = false;
      } else if (length == MAX_BYTES) {
        skipping = true;
        return line(length, End.LIMIT);
      } else if (!skipping) {
        line[length++] = next;
      }
    }
    return length == 0 ? null : line(length, End.STREAM);
  }

  private boolean fill() throws IOException {
    position = 0;
    filled = in.read(buffer);
    return filled > 0;
  }

  private Line line(int length, End end) {
    String text = new String(line, 0, length, UTF_8);
    return new Line(text.startsWith("\uFEFF") ? text.substring(1) : text, end);
  }
}
