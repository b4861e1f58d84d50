package org.formfactor.algebraic.fock;

import org.formfactor.api.State;
import org.formfactor.api.internal.Checks;

/**
 * A four-dimensional hyperspherical harmonic, with the phases of eq. 31 and of Condon and Shortley.
 * Up to principal number 100 its error is below 1e-12 of its largest value.
 *
 * @param rank the paper's n
 * @param l the angular momentum, at most the rank
 * @param m the magnetic quantum number, from −l to l
 */
public record Harmonic(Rank rank, int l, int m) {
  /** Checks that |m| ≤ l ≤ rank. */
  public Harmonic {
    Conditions.angularMomentum(l, rank, "l");
    Checks.projection(l, m, "");
  }

  /** Returns the harmonic in a state's momentum wave function (eq. 2). */
  public static Harmonic of(State state) {
    return new Harmonic(Rank.ofPrincipal(state.n()), state.l(), state.m());
  }

  /** Returns Y, normalised on the hypersphere (eq. 4), in the direction of a non-zero vector. */
  public Complex y(Vector4 point) {
    int n = rank.value();
    return c(point).turned(2 * (n - l)).times(Math.sqrt((n + 1) / 2.0) / Math.PI);
  }

  /** Returns C = (−1)^(n−l) √[2π²/(n+1)] Y (eq. 31) in the direction of a non-zero vector. */
  public Complex c(Vector4 point) {
    Vector4 unit = point.direction();
    return spherical(l, m, unit.spatial()).times(hyperangular(rank.value(), l, unit)).turned(-l);
  }

  /** Returns what multiplies (−i)^l C_lm in eq. 31. */
  static double hyperangular(int n, int l, Vector4 unit) {
    return Polynomials.gegenbauer(n - l, 2 * l + 2, l, unit.spatial().length(), unit.e())
        / Math.sqrt(oddOverEven(l));
  }

  /** Returns C_lm = √[4π/(2l+1)] Y_lm in the direction of a vector. */
  static Complex spherical(int l, int m, Vector3 vector) {
    Vector3 unit = vector.direction();
    int order = Math.abs(m);
    double sin = Math.hypot(unit.x(), unit.y());
    double legendre =
        Polynomials.gegenbauer(l - order, 2 * order + 1, order, sin, unit.z())
            * Math.sqrt(oddOverEven(order));
    double phase = m * Math.atan2(unit.y(), unit.x());
    return new Complex(Math.cos(phase), Math.sin(phase)).times(legendre).turned(m + order);
  }

  /** Returns (2l−1)!!/(2l)!!. */
  private static double oddOverEven(int l) {
    double ratio = 1;
    for (int i = 1; i <= l; i++) {
      ratio *= (2 * i - 1.0) / (2 * i);
    }
    return ratio;
  }
}
