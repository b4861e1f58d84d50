package org.formfactor.quadrature;

/** The orders L = lowest, lowest + 2, …, highest. */
record Multipoles(int lowest, int highest) {
  static Multipoles only(int multipole) {
    return new Multipoles(multipole, multipole);
  }

  /** Returns those that couple l1 to l2 and have the projection m. */
  static Multipoles coupling(int l1, int l2, int m) {
    int lowest = Math.max(Math.abs(l1 - l2), Math.abs(m));
    return new Multipoles(lowest + (l1 + l2 - lowest) % 2, l1 + l2);
  }

  int count() {
    return (highest - lowest) / 2 + 1;
  }

  int get(int index) {
    return lowest + 2 * index;
  }
}
