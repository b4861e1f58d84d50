package org.formfactor.api.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import org.formfactor.api.Backend;

/** The backends that one service loader yields, and the providers that it failed to load. */
public final class Providers {
  /** A loader that cannot read its list of providers may fail at every step, and never end. */
  private static final int MAX_FAILURES = 100;

  private record Entry(String name, int priority, Backend backend) {}

  private final List<Entry> entries;
  private final List<String> failures;

  private Providers(List<Entry> entries, List<String> failures) {
    this.entries = entries;
    this.failures = failures;
  }

  /** Instantiates every provider. One that fails does not hide the others. */
  public static Providers load(Iterable<Backend> loader) {
    List<Entry> entries = new ArrayList<>();
    Set<String> failures = new LinkedHashSet<>();
    Iterator<Backend> iterator = loader.iterator();
    for (int failed = 0; failed < MAX_FAILURES; ) {
      String source = "";
      try {
        if (!iterator.hasNext()) {
          break;
        }
        Backend backend = iterator.next();
        source = backend.getClass().getName() + ": ";
        entries.add(entry(backend));
      } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
        failed++;
        failures.add(source + describe(e));
      }
    }
    entries.sort(Comparator.comparingInt(Entry::priority).reversed().thenComparing(Entry::name));
    return new Providers(List.copyOf(entries), List.copyOf(failures));
  }

  private static Entry entry(Backend backend) {
    String name = backend.name();
    if (name == null || name.isBlank()) {
      throw new ServiceConfigurationError("a backend must have a name");
    }
    return new Entry(name, backend.priority(), backend);
  }

  private static String describe(Throwable failure) {
    String text =
        failure instanceof ServiceConfigurationError ? "" + failure.getMessage() : "" + failure;
    return failure.getCause() == null ? text : text + " (" + failure.getCause() + ")";
  }

  /** Returns the backends, the highest priority first, or throws if two have one name. */
  public List<Backend> all() {
    Map<String, Backend> seen = new HashMap<>();
    for (Entry entry : entries) {
      Backend other = seen.put(entry.name(), entry.backend());
      if (other != null) {
        throw new IllegalStateException(
            "two backends are named '%s': %s and %s"
                .formatted(
                    entry.name(),
                    other.getClass().getName(),
                    entry.backend().getClass().getName()));
      }
    }
    return entries.stream().map(Entry::backend).toList();
  }

  /** Returns the backend of the given name. */
  public Backend named(String name) {
    return all().stream()
        .filter(backend -> backend.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("unknown backend '" + name + "'; " + inventory()));
  }

  /** Returns the project's own backend of the given name, whatever other providers are called. */
  public Optional<Backend> builtIn(String name) {
    return entries.stream()
        .map(Entry::backend)
        .filter(backend -> backend.getClass().getName().startsWith("org.formfactor." + name + "."))
        .findFirst();
  }

  /** Returns the backend of highest priority. */
  public Backend first() {
    return all().stream().findFirst().orElseThrow(() -> new IllegalStateException(inventory()));
  }

  /** Returns one message for each provider that failed to load. */
  public List<String> failures() {
    return failures;
  }

  private String inventory() {
    String found =
        entries.isEmpty()
            ? "no backend is on the class path or module path"
            : entries.stream().map(Entry::name).collect(joining(", ", "available: ", ""));
    return failures.isEmpty() ? found : found + "; failed to load: " + String.join("; ", failures);
  }
}
