package org.formfactor.algebraic.fock;

import static org.formfactor.algebraic.fock.QuadraticPower.BITS;

import org.formfactor.algebraic.arithmetic.BigFloat;
import org.formfactor.api.ComplexEstimate;
import org.formfactor.api.DeclinedException;
import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;
import org.formfactor.api.Rational;

/**
 * The indices of one term in the paper's expansions, with its function P and its coefficients A, B
 * and D.
 *
 * <p>Every result is within 2^-52 of the truth, relatively, however much its sum cancels. A zero is
 * exact and has the bound 0. A result below the range of a double comes back as 0 or a subnormal,
 * with a positive bound that covers it; one above that range gets a {@link DeclinedException}.
 *
 * @param n the rank of the harmonic that is expanded, or of the initial state
 * @param l its angular momentum
 * @param n3 the rank of the harmonic of the basis, or of the final state
 * @param l3 its angular momentum
 * @param l2 the multipole, from 0 to l + l3 + 1 and of either parity
 */
public record MultipoleTerm(Rank n, int l, Rank n3, int l3, int l2) {
  /** Checks the conditions of eq. 43. */
  public MultipoleTerm {
    Conditions.angularMomentum(l, n, "l");
    Conditions.angularMomentum(l3, n3, "l3");
    if (l2 < 0 || l2 > l + l3 + 1) {
      throw Conditions.violated("l2 must be between 0 and l+l3+1 = " + (l + l3 + 1), l2);
    }
  }

  /** Returns the indices of a radial integral. {@link Scales#of(Orbital, Orbital)} has the rest. */
  public static MultipoleTerm of(Orbital from, Orbital to, int multipole) {
    return new MultipoleTerm(
        Rank.ofPrincipal(from.n()), from.l(), Rank.ofPrincipal(to.n()), to.l(), multipole);
  }

  /** Returns P(u, w) of eq. A9, for u and w between 1e-30 and 1e30. */
  public Estimate p(double u, double w) {
    return rounded(
        "P", DerivativeForm.p(this, argument(u, "u"), Parameters.square(argument(w, "w"))));
  }

  /** Returns P at the unrounded u and w of two scales and a shift of length k (eqs. 26, A10). */
  public Estimate p(Scales scales, double k) {
    Parameters at = Parameters.of(scales, k);
    return rounded("P", DerivativeForm.p(this, at.u(), at.wSquared()));
  }

  /**
   * Returns A of eq. 33, which is i^l2 times a real number, for |l−l3| ≤ l2 ≤ l+l3. It is taken
   * from the closed form A8, and so exists also where the series in eq. 33 diverges.
   */
  public ComplexEstimate a(Scales scales, double k) {
    checkTriangle("A");
    Estimate real = realA(Parameters.of(scales, k));
    Complex a = new Complex(real.value(), 0).turned(l2);
    return new ComplexEstimate(a.re(), a.im(), real.errorBound());
  }

  /** Returns B of eq. 35. */
  public Estimate b(Scales scales, double k) {
    return b(Parameters.of(scales, k));
  }

  /**
   * Returns D of eq. 38, corrected to −α/β, for |l−l3| ≤ l2 ≤ l+l3.
   *
   * @param n2 the rank of the solid harmonic of the shift, at least l2
   */
  public Estimate d(Rank n2, Scales scales) {
    checkTriangle("D");
    Conditions.angularMomentum(l2, n2, "l2");
    BigFloat above = Factorial.of(n.value() + l + 1).multiply(2L * l2 + 1);
    BigFloat below =
        Factorial.of(n.value() - l).multiply(factorialPair(n3, l3)).multiply(factorialPair(n2, l2));
    BigFloat d =
        new SeriesForm(this, Parameters.of(scales, 0).u())
            .at(n2.value())
            .multiply(above.divide(below, BITS).sqrt(BITS))
            .divide(BigFloat.of(scales.beta(), 2 * BITS).scalb(1).pow(n2.value(), BITS), BITS);
    return rounded("D", l2 % 2 == 0 ? d : d.negate());
  }

  /** Returns A/i^l2. */
  Estimate realA(Parameters at) {
    return rounded("A", DerivativeForm.s(this, at).multiply(norm(at)));
  }

  /** Returns A/i^l2 with the series in eq. 33 cut off after a rank n₂. */
  Estimate realA(Parameters at, Rank last) {
    if (last.value() < l2) {
      return new Estimate(0, 0);
    }
    BigFloat sum = new SeriesForm(this, at.u()).upTo(last.value(), at.vSquared());
    return rounded("The series for A", sum.multiply(norm(at)));
  }

  Estimate b(Parameters at) {
    BigFloat p = DerivativeForm.p(this, at.u(), at.wSquared());
    return rounded("B", p.multiply(norm(at)).divide(-2L * (n.value() + 1), BITS));
  }

  /** Returns (k/β)^l₂ l₂! (2l₂+1) √[(n+l+1)! (n₃+l₃+1)!/((n−l)! (n₃−l₃)!)]. */
  private BigFloat norm(Parameters at) {
    return BigFloat.of(at.shiftSquared(), 2 * BITS)
        .pow(l2, BITS)
        .multiply(Factorial.of(n.value() + l + 1, n3.value() + l3 + 1))
        .divide(Factorial.of(n.value() - l, n3.value() - l3), BITS)
        .sqrt(BITS)
        .multiply(Factorial.of(l2))
        .multiply(2L * l2 + 1);
  }

  private static BigFloat factorialPair(Rank rank, int l) {
    return Factorial.of(rank.value() + l + 1, rank.value() - l);
  }

  private void checkTriangle(String name) {
    if (l2 < Math.abs(l - l3) || l2 > l + l3) {
      throw Conditions.violated(
          name + " needs l2 between |l-l3| = " + Math.abs(l - l3) + " and l+l3 = " + (l + l3), l2);
    }
  }

  private static Rational argument(double value, String name) {
    if (!(value >= 1e-30 && value <= 1e30)) {
      throw Conditions.violated(name + " must be between 1e-30 and 1e30", value);
    }
    return Rational.of(value);
  }

  private static Estimate rounded(String name, BigFloat exact) {
    if (exact.signum() == 0) {
      return new Estimate(0, 0);
    }
    double value = exact.doubleValue();
    if (Double.isInfinite(value)) {
      throw new DeclinedException(
          name
              + " is too large for a double: about 1e"
              + (int) (exact.magnitude() * Math.log10(2)));
    }
    return new Estimate(value, Math.abs(value) * 0x1p-52 + Double.MIN_VALUE);
  }
}
