package org.formfactor.cli.shell;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.formfactor.conformance.report.AtomicFile;
import org.jspecify.annotations.Nullable;

/** Where a command's result goes: a file, which is replaced whole or not at all, or stdout. */
public final class Destination {
  /** Text of any kind may go by these names. */
  private static final Set<String> NEUTRAL_EXTENSIONS = Set.of("", "txt", "dat", "out", "tmp");

  private final Streams streams;
  private final @Nullable Path file;

  /** Checks that the file can be written, before any work is spent. No file, or -, is stdout. */
  public Destination(Streams streams, @Nullable Path file) throws IOException {
    this.streams = streams;
    this.file = file == null || file.toString().equals("-") ? null : file;
    if (this.file != null) {
      AtomicFile.check(this.file);
    }
  }

  /** Returns the format that is named, else the one of the file's extension, else the usual one. */
  public <E extends Enum<E>> E format(Class<E> type, @Nullable String named, E usual) {
    if (named != null) {
      return Names.constant(type, "format", named);
    }
    String name = file == null ? "" : String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    String extension = dot < 1 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    return NEUTRAL_EXTENSIONS.contains(extension)
        ? usual
        : Names.constant(type, "file extension (without --format)", extension);
  }

  /** Writes the content, keeping it clear of the progress line if both go to a terminal. */
  public void write(Progress progress, AtomicFile.Content content) throws IOException {
    if (file != null) {
      try {
        AtomicFile.write(file, content);
      } catch (IOException e) {
        throw StandardOutput.failure(file.toString(), e);
      }
      return;
    }
    OutputStream out = streams.bytes();
    content.writeTo(Boolean.getBoolean("formfactor.terminal.out") ? replacing(progress, out) : out);
    out.flush();
  }

  /** Rows on the screen show the progress themselves, and a progress line would garble them. */
  private static OutputStream replacing(Progress progress, OutputStream terminal) {
    return new FilterOutputStream(terminal) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        progress.close();
        terminal.write(bytes, offset, length);
      }
    };
  }
}
