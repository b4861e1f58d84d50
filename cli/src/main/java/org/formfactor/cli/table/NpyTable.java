package org.formfactor.cli.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a table in NumPy's format 1.0: little-endian doubles, row after row. */
public final class NpyTable {
  private static final byte[] MAGIC = "\223NUMPY\1\0".getBytes(ISO_8859_1);

  /** The data must start at a multiple of 64 bytes. Any shape fits into this many. */
  private static final int HEADER_BYTES = 128;

  private NpyTable() {}

  public static void write(Source source, Workers workers, OutputStream out) throws IOException {
    int width = source.columns().size();
    if (source.rows().isPresent()) {
      out.write(header(source.rows().getAsLong(), width));
      workers.run(source, block -> encode(block, width), out::write);
      return;
    }
    // The header gives the number of rows, so these wait in a temporary file until it is known.
    Path file = Files.createTempFile("formfactor-", ".rows");
    try (FileChannel spool = FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE)) {
      OutputStream rows = Channels.newOutputStream(spool);
      out.write(header(workers.run(source, block -> encode(block, width), rows::write), width));
      Channels.newInputStream(spool.position(0)).transferTo(out);
    }
  }

  private static byte[] header(long rows, int width) {
    int length = HEADER_BYTES - MAGIC.length - Short.BYTES;
    String text =
        "{'descr': '<f8', 'fortran_order': False, 'shape': (" + rows + ", " + width + "), }";
    return ByteBuffer.allocate(HEADER_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putShort((short) length)
        .put((text + " ".repeat(length - text.length() - 1) + "\n").getBytes(ISO_8859_1))
        .array();
  }

  private static byte[] encode(Block block, int width) {
    int rows = block.rows();
    byte[] bytes = new byte[rows * width * Double.BYTES];
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int column = 0; column < width; column++) {
      for (int row = 0; row < rows; row++) {
        // Adding zero turns -0.0 into the 0 that the text formats have.
        buffer.putDouble((row * width + column) * Double.BYTES, block.number(row, column) + 0.0);
      }
    }
    return bytes;
  }
}
