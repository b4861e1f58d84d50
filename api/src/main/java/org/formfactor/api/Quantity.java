package org.formfactor.api;

import java.util.List;
import java.util.Locale;

/** What a {@link Backend} can compute. Later releases may add constants. */
public enum Quantity {
  /** See {@link Backend#radial}. */
  RADIAL("n1 l1 z1 n2 l2 z2 multipole k", "value"),
  /** See {@link Backend#formFactor}. */
  FORMFACTOR("n1 l1 m1 z1 n2 l2 m2 z2 kx ky kz", "re im"),
  /** See {@link Backend#dipole}. */
  DIPOLE("n1 l1 z1 n2 l2 z2", "value"),
  /** See {@link Backend#gos}. */
  GOS("n1 l1 n2 l2 z k", "value"),
  /** See {@link Backend#continuum}. */
  CONTINUUM("n1 l1 z1 energy l2 z2 multipole k", "value"),
  /** See {@link Backend#ionization}. */
  IONIZATION("n1 l1 z energy k", "value");

  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<String> inputs;

  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<String> results;

  Quantity(String inputs, String results) {
    this.inputs = List.of(inputs.split(" "));
    this.results = List.of(results.split(" "));
  }

  /** Returns the name used on the command line and in the line protocol, such as {@code gos}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the names of the inputs, in column order. */
  public List<String> inputs() {
    return inputs;
  }

  /** Returns the names of the result columns. */
  public List<String> results() {
    return results;
  }

  /** The error for a backend that does not have this quantity. */
  UnsupportedException missing() {
    return new UnsupportedException(id() + " is not implemented");
  }
}
