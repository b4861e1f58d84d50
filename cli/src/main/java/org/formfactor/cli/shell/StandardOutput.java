package org.formfactor.cli.shell;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Reports a failed write by an unchecked exception, which no {@code PrintWriter} swallows. */
final class StandardOutput extends OutputStream {
  /** The reader has gone, as {@code head} does when it has seen enough. */
  static final class ClosedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ClosedException(IOException cause) {
      super(cause);
    }
  }

  private final OutputStream target;

  StandardOutput(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      throw failure("to standard output", e);
    }
  }

  @Override
  public void flush() {
    try {
      target.flush();
    } catch (IOException e) {
      throw failure("to standard output", e);
    }
  }

  static RuntimeException failure(String name, IOException e) {
    String message = String.valueOf(e.getMessage());
    return message.matches("Broken pipe|The pipe (is being closed|has been ended)")
            || isBrokenPipe(message)
        ? new ClosedException(e)
        : new NoResultException("cannot write " + name + ": " + message, e);
  }

  /** Java gives no error number and the system translates its messages, so break a pipe to see. */
  private static boolean isBrokenPipe(String message) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException e) {
      return message.equals(e.getMessage());
    }
  }
}
