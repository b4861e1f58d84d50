package org.formfactor.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.formfactor.api.Backend;
import org.formfactor.api.DeclinedException;
import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;

/** Runs commands with two more providers installed: a moody one, and one that does not exist. */
public final class Installed {
  /** Its gos is k up to 1, and fails in another way at each whole k beyond. */
  public static final class Moody implements Backend {
    @Override
    public String name() {
      return "moody";
    }

    @Override
    public Estimate gos(Orbital from, Orbital to, double k) {
      return switch ((int) Math.ceil(k)) {
        case 2 -> throw new DeclinedException("too\nhard");
        case 3 -> Estimate.of(Double.NaN);
        case 4 -> throw new OutOfMemoryError();
        case 5 -> throw new ArithmeticException("a bug");
        default -> Estimate.of(k);
      };
    }
  }

  private Installed() {}

  static Run run(Path directory, String command) throws IOException {
    Path services = Files.createDirectories(directory.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(Backend.class.getName()), Moody.class.getName() + "\nno.such.Provider\n");
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()}, usual)) {
      thread.setContextClassLoader(loader);
      return Run.in(directory, command);
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
