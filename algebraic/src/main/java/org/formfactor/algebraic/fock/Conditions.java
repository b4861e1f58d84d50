package org.formfactor.algebraic.fock;

/** The conditions on arguments that several classes share. */
final class Conditions {
  private Conditions() {}

  /** Checks 0 ≤ l ≤ n, the first two conditions of eq. 43. */
  static void angularMomentum(int l, Rank rank, String name) {
    if (l < 0 || l > rank.value()) {
      throw violated(name + " must be between 0 and the " + rank, l);
    }
  }

  /** The range holds every exponent z/n of an orbital, and keeps its powers within a double's. */
  static void scale(double value, String name) {
    if (!(value >= 1e-12 && value <= 1e12)) {
      throw violated(name + " must be between 1e-12 and 1e12", value);
    }
  }

  static IllegalArgumentException violated(String condition, Number value) {
    return new IllegalArgumentException(condition + ", not " + value);
  }
}
