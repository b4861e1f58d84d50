package org.formfactor.cli.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import org.formfactor.cli.shell.Progress;

/**
 * Computes a table's blocks on several threads and delivers them in order, with only a few in
 * memory. A value does not depend on the block that it falls in, so neither does the table.
 */
public final class Workers {
  /** The most threads. */
  public static final int MAX_THREADS = 256;

  private static final int LARGEST_BLOCK = 8192;

  /** Blocks grow until they take this long: short enough to keep every thread busy to the end. */
  private static final long BLOCK_NANOS = 20_000_000;

  /** Takes the blocks in order, on the caller's thread. */
  @FunctionalInterface
  public interface Sink<T> {
    void accept(T block) throws IOException;
  }

  private record Done<T>(T result, int rows, long nanos) {}

  private final int threads;
  private final Progress progress;

  public Workers(int threads, Progress progress) {
    this.threads = threads;
    this.progress = progress;
  }

  public static int cores() {
    return Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
  }

  /** Computes and encodes every block, and returns the number of rows. */
  public <T> long run(Source source, Function<Block, T> encoder, Sink<T> sink) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::daemon);
    try {
      Deque<CompletableFuture<Done<T>>> pending = new ArrayDeque<>();
      int size = 1;
      long rows = 0;
      boolean more = true;
      while (more || !pending.isEmpty()) {
        if (more && pending.size() < 2 * threads + 2) {
          Optional<Supplier<Block>> work = source.next(size);
          more = work.isPresent();
          work.ifPresent(
              w -> pending.add(CompletableFuture.supplyAsync(() -> timed(w, encoder), pool)));
          continue;
        }
        Done<T> done = pending.remove().join();
        sink.accept(done.result());
        rows += done.rows();
        progress.advance(done.rows());
        if (done.nanos() < BLOCK_NANOS) {
          size = Math.max(size, Math.min(4 * done.rows(), LARGEST_BLOCK));
        } else if (done.nanos() > 25 * BLOCK_NANOS) {
          size = Math.max(1, done.rows() / 4);
        }
      }
      return rows;
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T> Done<T> timed(Supplier<Block> work, Function<Block, T> encoder) {
    long start = System.nanoTime();
    Block block = work.get();
    return new Done<>(encoder.apply(block), block.rows(), System.nanoTime() - start);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "table");
    thread.setDaemon(true);
    return thread;
  }
}
