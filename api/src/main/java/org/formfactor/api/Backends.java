package org.formfactor.api;

import java.util.List;
import java.util.ServiceLoader;
import org.formfactor.api.internal.Providers;

/**
 * Finds the backends on the module path or class path, through the thread's context class loader.
 * Each call looks afresh, so keep the backend that you get.
 */
public final class Backends {
  private static final String PROPERTY = "formfactor.backend";

  private Backends() {}

  /**
   * Returns every backend that loads, the highest priority first.
   *
   * @throws IllegalStateException if two providers have one name
   */
  public static List<Backend> all() {
    return providers().all();
  }

  /**
   * Returns the backend of the given name.
   *
   * @throws IllegalArgumentException if there is none; the message lists those that there are
   * @throws IllegalStateException if two providers have one name
   */
  public static Backend named(String name) {
    return providers().named(name);
  }

  /**
   * Returns the backend named by the system property {@code formfactor.backend}, else the one of
   * highest priority.
   *
   * @throws IllegalArgumentException if the property names no backend
   * @throws IllegalStateException if there is no backend, or two providers have one name
   */
  public static Backend preferred() {
    String name = System.getProperty(PROPERTY, "");
    return name.isBlank() ? providers().first() : named(name);
  }

  /** Returns one message for each provider that failed to load. */
  public static List<String> failures() {
    return providers().failures();
  }

  private static Providers providers() {
    return Providers.load(ServiceLoader.load(Backend.class));
  }
}
