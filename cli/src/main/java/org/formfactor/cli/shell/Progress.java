package org.formfactor.cli.shell;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;

/**
 * One line on standard error that tells how far the work has come. It appears only on a terminal,
 * only after two seconds, and is erased at the end. Any thread may call it.
 */
public final class Progress implements AutoCloseable {
  private static final Duration DELAY = Duration.ofSeconds(2);
  private static final long REFRESH_MILLIS = 250;

  private final Streams streams;
  private final String label;
  private final long total;
  private final long start = System.nanoTime();
  private final AtomicLong done = new AtomicLong();
  private final Timer timer = new Timer("progress", true);
  private int shownWidth;
  private boolean closed;

  private Progress(Streams streams, String label, long total) {
    this.streams = streams;
    this.label = label;
    this.total = total;
  }

  /** Starts the clock for so many steps; zero stands for an unknown number. */
  public static Progress start(Streams streams, String label, long total) {
    return start(streams, label, total, DELAY);
  }

  static Progress start(Streams streams, String label, long total, Duration delay) {
    Progress progress = new Progress(streams, label, total);
    if (streams.isTerminal()) {
      TimerTask refresh =
          new TimerTask() {
            @Override
            public void run() {
              progress.draw();
            }
          };
      progress.timer.schedule(refresh, delay.toMillis(), REFRESH_MILLIS);
    }
    return progress;
  }

  /** Counts finished steps. */
  public void advance(long steps) {
    done.addAndGet(steps);
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    show("");
  }

  private synchronized void draw() {
    if (closed) {
      return;
    }
    long steps = done.get();
    String count = steps > 0 ? steps + ", " : "";
    if (total > 0) {
      count = steps + " of " + total + " (" + (int) (100.0 * steps / total) + " %), ";
    }
    show(label + ": " + count + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s");
  }

  private void show(String line) {
    if (shownWidth > 0 || !line.isEmpty()) {
      streams.err().print("\r" + " ".repeat(shownWidth) + "\r" + line);
      streams.err().flush();
      shownWidth = line.length();
    }
  }
}
