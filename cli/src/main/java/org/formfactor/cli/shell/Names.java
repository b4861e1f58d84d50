package org.formfactor.cli.shell;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.formfactor.api.Backend;
import org.formfactor.api.Backends;
import org.formfactor.api.Quantity;

/** Looks up what the user names, and suggests the right spelling when there is no such thing. */
public final class Names {
  /** The quantities, for help and completion. */
  public static final class Quantities implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return ids(Quantity.class).iterator();
    }
  }

  private Names() {}

  /** Returns the constant whose name, in any letter case, is the word. */
  public static <E extends Enum<E>> E constant(Class<E> type, String kind, String word) {
    int index = ids(type).indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(Suggestions.unknown(kind, word, ids(type)));
    }
    return type.getEnumConstants()[index];
  }

  /** Returns the installed backend of this name. */
  public static Backend backend(String name) {
    List<Backend> all = backends();
    for (Backend backend : all) {
      if (backend.name().equals(name)) {
        return backend;
      }
    }
    String message = Suggestions.unknown("backend", name, all.stream().map(Backend::name).toList());
    List<String> failures = Backends.failures();
    throw new IllegalArgumentException(
        failures.isEmpty()
            ? message
            : message + "; failed to load: " + String.join("; ", failures));
  }

  /** Returns the backend that is used when none is named. */
  public static Backend preferredBackend() {
    try {
      return Backends.preferred();
    } catch (IllegalStateException noneOrTwoWithOneName) {
      throw new IllegalArgumentException(noneOrTwoWithOneName.getMessage(), noneOrTwoWithOneName);
    }
  }

  /** Returns the installed backends, the highest priority first. */
  public static List<Backend> backends() {
    try {
      return Backends.all();
    } catch (IllegalStateException twoWithOneName) {
      throw new IllegalArgumentException(twoWithOneName.getMessage(), twoWithOneName);
    }
  }

  private static List<String> ids(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants())
        .map(constant -> constant.name().toLowerCase(Locale.ROOT))
        .toList();
  }
}
