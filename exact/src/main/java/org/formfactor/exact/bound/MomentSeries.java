package org.formfactor.exact.bound;

import static org.formfactor.exact.number.Integers.factorial;
import static org.formfactor.exact.number.Integers.oddFactorial;

import java.math.BigInteger;
import java.util.List;
import org.formfactor.exact.number.Ball;

/**
 * A radial integral as a power series in x = K²/d², from j_L(y) = y^L Σ (−y²/2)^i/(i! (2L+2i+1)!!)
 * (DLMF 10.53.1).
 *
 * <p>Between Sturmians of one exponent up to 500 leading terms vanish. At k = 1e-300 the closed
 * form would cancel a million bits to show it, where the series starts at the first term left.
 */
final class MomentSeries {
  private static final int MAX_TERMS = 24;

  /** Apart from x, a term's bound grows by less than 2 to this power. */
  private static final int GROWTH = 24;

  private final Density density;
  private final BigInteger kSquared;
  private final BigInteger d;
  private final int precision;

  /** The bits that each term gains on the one before. */
  private final int gain;

  MomentSeries(Density density, BigInteger kSquared, BigInteger d, int precision) {
    this.density = density;
    this.kSquared = kSquared;
    this.d = d;
    this.precision = precision;
    gain = kSquared.signum() == 0 ? 0 : 2 * d.bitLength() - kSquared.bitLength() - GROWTH;
  }

  /**
   * Tells whether the series is short and the closed form would lose much of the precision. Neither
   * holds at a high enough precision, so an exact root still reaches the closed form.
   */
  boolean isBetter(int multipole) {
    return gain > precision / MAX_TERMS && (long) gain * first(multipole) > precision / 4;
  }

  private int first(int multipole) {
    return (density.firstMoment(multipole) - multipole + 1) / 2;
  }

  /** Returns I_L (d/K)^L √(B/A). By Poisson's integral, j_L's remainder is below its next term. */
  Ball sum(int multipole) {
    int first = first(multipole);
    int terms = precision / gain + 1;
    Ball ratio = Ball.of(kSquared, precision).over(Ball.of(d, precision).pow(2)).over(-2);
    Ball divisor = Ball.of(factorial(first), precision).times(oddFactorial(multipole + first + 1));
    Ball factor = ratio.pow(first).over(divisor);
    Ball shares = Ball.of(density.shares(), precision);
    Ball sum = Ball.of(0, precision);
    for (int i = first; i < first + terms; i++) {
      sum = sum.plus(factor.times(moment(multipole + 2 * i, shares)));
      factor = factor.times(ratio).over((i + 1L) * (2 * multipole + 2 * i + 3));
    }
    // The u(s) alternate in sign, so the opposite sign of a+b adds up their moduli.
    Ball bound = moment(multipole + 2 * (first + terms), shares.negate());
    return sum.widened(factor.times(bound).magnitude());
  }

  /** Returns Σ u(s) (a+b)^(S−s) (s+q)!. */
  private Ball moment(int q, Ball shares) {
    List<Ball> u = density.coefficients(precision);
    Ball sum = Ball.of(0, precision);
    Ball power = Ball.of(1, precision);
    for (int s = density.highest(); s >= density.lowest(); s--) {
      sum = sum.times(s + q + 1L).plus(power.times(u.get(s - density.lowest())));
      power = power.times(shares);
    }
    return sum.times(factorial(density.lowest() + q));
  }
}
