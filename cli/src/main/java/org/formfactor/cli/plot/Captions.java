package org.formfactor.cli.plot;

import java.util.Map;
import org.formfactor.api.Quantity;

/** What a quantity is called on a plot. */
record Captions(String name, String symbol, String unit, String squaredUnit) {
  private static final String NONE = "dimensionless";

  private static final Map<Quantity, Captions> ALL =
      Map.of(
          Quantity.RADIAL, new Captions("Radial integral", "I", NONE, NONE),
          Quantity.FORMFACTOR, new Captions("Form factor", "F", NONE, NONE),
          Quantity.GOS, new Captions("Generalized oscillator strength", "f", NONE, NONE),
          Quantity.CONTINUUM,
              new Captions("Bound-free radial integral", "I", "1/√hartree", "1/hartree"),
          Quantity.IONIZATION,
              new Captions("Oscillator strength density", "df/dE", "1/hartree", "1/hartree²"));

  static Captions of(Quantity quantity) {
    return ALL.getOrDefault(quantity, new Captions(quantity.id(), "value", "a.u.", "a.u."));
  }

  /** Returns the label of the values' axis; a logarithmic one drops any signs. */
  String label(Style style, boolean hasNegatives) {
    if (style.squared()) {
      return "|" + symbol + "|² (" + squaredUnit + ")";
    }
    return (style.logValues() && hasNegatives ? "|" + symbol + "|" : symbol) + " (" + unit + ")";
  }
}
