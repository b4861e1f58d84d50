package org.formfactor.algebraic.fock;

import java.math.BigInteger;
import org.formfactor.api.Orbital;
import org.formfactor.api.Rational;
import org.formfactor.api.internal.Checks;

/**
 * The scales of two Fock projections, exactly. Each lies between 1e-12 and 1e12.
 *
 * @param alpha the scale of the harmonic that is expanded, or the exponent of the initial state
 * @param beta the scale of the basis, or the exponent of the final state
 */
public record Scales(Rational alpha, Rational beta) {
  /** Checks the limits. */
  public Scales {
    Conditions.scale(alpha.doubleValue(), "alpha");
    Conditions.scale(beta.doubleValue(), "beta");
  }

  /** Returns the scales that two doubles stand for: 0.2 is not quite one fifth. */
  public static Scales of(double alpha, double beta) {
    return new Scales(
        Rational.of(Checks.finite(alpha, "alpha")), Rational.of(Checks.finite(beta, "beta")));
  }

  /** Returns the exponents z/n of two orbitals (eq. 10), without rounding. */
  public static Scales of(Orbital from, Orbital to) {
    return new Scales(exponent(from), exponent(to));
  }

  private static Rational exponent(Orbital orbital) {
    Rational z = orbital.charge();
    return Rational.of(z.numerator(), z.denominator().multiply(BigInteger.valueOf(orbital.n())));
  }
}
