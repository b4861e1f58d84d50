package org.formfactor.exact.bound;

import java.math.BigInteger;
import org.formfactor.api.Orbital;
import org.formfactor.exact.number.Ball;
import org.formfactor.exact.number.Fraction;
import org.formfactor.exact.number.Real;

/** I_L = ∫ R₂ j_L(kr) R₁ r² dr as a function of k. */
public final class RadialIntegral {
  private final Density density;
  private final int multipole;

  /** Does the work that does not depend on k. */
  public RadialIntegral(Orbital from, Orbital to, int multipole) {
    this.density = new Density(from, to);
    this.multipole = multipole;
  }

  /** Returns ∫ R₂ R₁ r³ dr, the limit of 3 I₁/k. */
  public static Real dipole(Orbital from, Orbital to) {
    Density density = new Density(from, to);
    Fraction gamma = density.exponent();
    return new Real(
        density.expectedLoss(),
        precision -> {
          var transform = new BesselTransform(density, BigInteger.ZERO, BigInteger.ONE, precision);
          Ball sum = transform.reduced(1).times(3).times(gamma.denominator());
          return sum.timesRoot(
              transform.above(), transform.below().times(gamma.numerator().pow(2)));
        });
  }

  /** Returns the value at k. */
  public Real at(Fraction k) {
    if (k.signum() == 0 && multipole > 0) {
      return Real.ZERO;
    }
    Fraction scaled = k.over(density.exponent());
    BigInteger square = scaled.numerator().pow(2);
    return new Real(
        density.expectedLoss(),
        precision -> {
          var transform = new BesselTransform(density, square, scaled.denominator(), precision);
          Ball power = Ball.of(scaled.numerator(), precision).pow(multipole);
          Ball sum = transform.reduced(multipole).times(power);
          return sum.timesRoot(transform.above(), transform.below());
        });
  }
}
