package org.formfactor.quadrature;

/**
 * The recurrence in l of the regular waves of wavenumber κ in the field of charge z (DLMF 33.4.2):
 * R(l+1) u(l+1) = (2l+1) (1/r − z/(l(l+1))) u(l) − R(l) u(l−1), with R(l)² = κ² + z²/l². For z = 0
 * it is that of the spherical Bessel functions.
 *
 * <p>It is stable upwards while r is classically allowed. Beyond, the ratios u(l)/u(l−1) are taken
 * downwards, as a continued fraction.
 */
final class Ladder {
  private final double kappa;
  private final double z;

  // u(l+1) = (a/r − b) u(l) − c u(l−1)
  private final double[] a;
  private final double[] b;
  private final double[] c;

  /** Prepares for every l up to {@code highest}. */
  Ladder(double kappa, double z, int highest) {
    this.kappa = kappa;
    this.z = z;
    int size = highest + runUp(highest) + 1;
    a = new double[size];
    b = new double[size];
    c = new double[size];
    double below = rung(1);
    for (int l = 1; l < size; l++) {
      double above = rung(l + 1);
      a[l] = (2 * l + 1) / above;
      b[l] = a[l] * z / (l * (l + 1.0));
      c[l] = below / above;
      below = above;
    }
  }

  /** Returns R(l). */
  double rung(int l) {
    return Math.sqrt(kappa * kappa + (z / l) * (z / l));
  }

  /** Returns the l beyond which every wave at r is below 1e-20 of the largest. */
  static int lastSignificant(double kappa, double z, double r) {
    // d orders past the turning point t, a wave has fallen by exp(−0.94 √(d³/t)), or nearly.
    double turning = turningPoint(kappa, z, r);
    return (int) (turning + 14 * Math.cbrt(turning)) + 14;
  }

  /** The l whose centrifugal barrier begins at r. */
  private static double turningPoint(double kappa, double z, double r) {
    return Math.sqrt(r * (kappa * kappa * r + 2 * z) + 0.25) - 0.5;
  }

  /** The orders that the continued fraction needs to forget its start, by the same law. */
  private static int runUp(int turning) {
    return 10 + (int) (8 * Math.cbrt(turning + 1));
  }

  /** Stores u(0) to u(top). {@code u1} is used only where l = 1 is allowed, and it is accurate. */
  void climb(double r, double u0, double u1, int top, double[] u) {
    int allowed = (int) Math.min(top, turningPoint(kappa, z, r));
    u[0] = u0;
    if (allowed > 0) {
      u[1] = u1;
      double inverse = 1 / r;
      double previous = u0;
      double current = u1;
      for (int l = 1; l < allowed; l++) {
        double next = (a[l] * inverse - b[l]) * current - c[l] * previous;
        u[l + 1] = next;
        previous = current;
        current = next;
      }
    }
    if (allowed < top) {
      double ratio = 0;
      for (int l = top + runUp(allowed); l > allowed; l--) {
        ratio = c[l] * r / (a[l] - b[l] * r - ratio * r);
        if (l <= top) {
          u[l] = ratio;
        }
      }
      for (int l = allowed + 1; l <= top; l++) {
        u[l] *= u[l - 1];
      }
    }
  }
}
