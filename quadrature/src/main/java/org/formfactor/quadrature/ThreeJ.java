package org.formfactor.quadrature;

/** The squares of the 3j symbols with zero projections, from Adams' formula (DLMF 34.3.5). */
final class ThreeJ {
  /** (2i)! / (2^i i!)² at index i. */
  private final double[] central;

  /** Prepares for l1 + l2 up to {@code highest}. */
  ThreeJ(int highest) {
    central = new double[highest + 1];
    central[0] = 1;
    for (int i = 1; i <= highest; i++) {
      central[i] = central[i - 1] * (2 * i - 1) / (2 * i);
    }
  }

  /** Returns (2l2+1) (2L+1) (l1 L l2; 0 0 0)², for an L that couples l1 to l2. */
  double weight(int l1, int multipole, int l2) {
    int g = (l1 + multipole + l2) / 2;
    double square =
        central[g - l1] * central[g - multipole] * central[g - l2] / (central[g] * (2 * g + 1));
    return (2 * l2 + 1.0) * (2 * multipole + 1) * square;
  }
}
