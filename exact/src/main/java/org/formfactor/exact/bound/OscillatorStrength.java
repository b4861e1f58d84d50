package org.formfactor.exact.bound;

import java.math.BigInteger;
import org.formfactor.api.Orbital;
import org.formfactor.exact.number.Ball;
import org.formfactor.exact.number.Fraction;
import org.formfactor.exact.number.Real;

/** The generalized oscillator strength (2ΔE/k²) (2l2+1) Σ (2L+1) (l1 L l2; 0 0 0)² I_L². */
public final class OscillatorStrength {
  private final Density density;
  private final Coupling coupling;
  private final BigInteger[] strengths;
  private final Fraction factor;

  /** Does the work that does not depend on k. */
  public OscillatorStrength(Orbital from, Orbital to) {
    density = new Density(from, to);
    coupling = new Coupling(from.l(), to.l());
    factor = factor(from, to);
    strengths = new BigInteger[coupling.highest() + 1];
    for (int multipole = coupling.lowest(); multipole <= coupling.highest(); multipole += 2) {
      strengths[multipole] = coupling.strength(multipole);
    }
  }

  /** Returns 2ΔE (2l2+1)/γ². With one charge, 2ΔE/γ² is (n2−n1)/(n2+n1). */
  public static Fraction factor(Orbital from, Orbital to) {
    return Fraction.of((to.n() - from.n()) * (2L * to.l() + 1)).over(to.n() + from.n());
  }

  /** Returns the value at k. */
  public Real at(Fraction k) {
    if (factor.signum() == 0 || (k.signum() == 0 && coupling.lowest() != 1)) {
      return Real.ZERO;
    }
    Fraction scaled = k.over(density.exponent());
    return new Real(density.expectedLoss(), precision -> enclose(scaled, precision));
  }

  private Ball enclose(Fraction scaled, int precision) {
    BigInteger square = scaled.numerator().pow(2);
    var transform = new BesselTransform(density, square, scaled.denominator(), precision);
    Ball kSquared = Ball.of(square, precision);
    int lowest = coupling.lowest();
    Ball kFourth = kSquared.pow(2);
    Ball sum = Ball.of(0, precision);
    int highest = scaled.signum() == 0 ? lowest : coupling.highest();
    for (int multipole = highest; multipole >= lowest; multipole -= 2) {
      sum =
          sum.times(kFourth).plus(transform.reduced(multipole).pow(2).times(strengths[multipole]));
    }
    // The factor K^(2L)/K² of the lowest multipole is cancelled by hand, for k = 0.
    Ball above = transform.above().times(kSquared.pow(Math.max(lowest - 1, 0)));
    Ball below = lowest == 0 ? transform.below().times(kSquared) : transform.below();
    return sum.times(above)
        .times(scaled.denominator().pow(2).multiply(factor.numerator()))
        .over(below.times(coupling.denominator()).times(factor.denominator()));
  }
}
