package org.formfactor.conformance.report;

import java.io.IOException;
import java.io.InterruptedIOException;

/** Runs a clean-up once: when it is closed, or before that if the JVM exits, as on Ctrl-C. */
public final class AtExit implements AutoCloseable {
  /** Makes what the clean-up removes. */
  @FunctionalInterface
  public interface Maker<T> {
    T make() throws IOException;
  }

  private final Runnable cleanup;
  private final Thread hook = new Thread(this::run, "formfactor clean-up");
  private boolean done;

  /** Registers the clean-up. */
  public AtExit(Runnable cleanup) throws InterruptedIOException {
    this.cleanup = cleanup;
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      throw interrupted();
    }
  }

  /** Makes something so that the clean-up cannot miss it: before the clean-up, or not at all. */
  public synchronized <T> T unlessExiting(Maker<T> maker) throws IOException {
    if (done) {
      throw interrupted();
    }
    return maker.make();
  }

  private static InterruptedIOException interrupted() {
    return new InterruptedIOException("interrupted");
  }

  private synchronized void run() {
    if (!done) {
      done = true;
      cleanup.run();
    }
  }

  @Override
  public void close() {
    run();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook has started, and will find the work done.
    }
  }
}
