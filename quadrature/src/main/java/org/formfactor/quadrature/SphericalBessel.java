package org.formfactor.quadrature;

/** The functions j_L(kr) of one k, for all L at once. */
final class SphericalBessel {
  /** j_L(kr)/k at this k is its limit at k = 0, to 1e-47 of r, and does not underflow. */
  private static final double TINY = 0x1p-200;

  /** Up to this k times the range, j₀ is near enough to 1 for the subtraction to gain digits. */
  private static final double LONG_WAVE = 8;

  private final double k;
  private final boolean lessOne;
  private final Ladder ladder;

  private SphericalBessel(double k, int highest, boolean lessOne) {
    this.k = k;
    this.lessOne = lessOne;
    ladder = new Ladder(1, 0, highest);
  }

  static SphericalBessel of(double k, int highest) {
    return new SphericalBessel(k, highest, false);
  }

  /**
   * Returns functions whose integrals between orthogonal states can be divided by {@link #k}. For a
   * long wave j₀ − 1 stands for j₀: the integral is the same, and its error vanishes with k.
   */
  static SphericalBessel betweenOrthogonal(double k, int highest, double range) {
    return new SphericalBessel(Math.max(k, TINY), highest, k * range < LONG_WAVE);
  }

  double k() {
    return k;
  }

  /** Returns at least √Σ (2L+1) j_L² at r and below: the sum is 1, or 2 − 2j₀ with j₀ − 1. */
  double norm(double r) {
    return lessOne ? Math.min(k * r, 1.6) : 1;
  }

  /** Stores the functions of orders 0 to {@code top}. */
  void at(double r, int top, double[] j) {
    double x = k * r;
    double j0 = x == 0 ? 1 : Math.sin(x) / x;
    double j1 = x < 1 || top == 0 ? 0 : (j0 - Math.cos(x)) / x;
    ladder.climb(x, j0, j1, top, j);
    if (lessOne) {
      j[0] = x < 1 ? seriesLessOne(x) : j0 - 1;
    }
  }

  private static double seriesLessOne(double x) {
    double sum = 0;
    for (int i = 18; i > 0; i -= 2) {
      sum = -x * x / (i * (i + 1)) * (1 + sum);
    }
    return sum;
  }
}
