package org.formfactor.exact.bound;

import static org.formfactor.exact.number.Integers.factorial;
import static org.formfactor.exact.number.Integers.lcm;
import static org.formfactor.exact.number.Integers.oddFactorial;
import static org.formfactor.exact.number.Integers.times;

import java.math.BigInteger;
import org.formfactor.api.State;
import org.formfactor.exact.number.Ball;
import org.formfactor.exact.number.Complex;
import org.formfactor.exact.number.ComplexBall;
import org.formfactor.exact.number.Fraction;

/**
 * ⟨2| exp(i k·r) |1⟩ = Σ i^L (2L+1) I_L C*(L,M; k̂) ⟨l2 m2| C(L,M) |l1 m1⟩, with M = m2−m1 and the
 * harmonics C = √(4π/(2L+1)) Y.
 *
 * <p>For k/γ = (X, Y, Z)/d in integers and μ = |M|, K^L C* = (∓X + iY)^μ H(L)/√((L+μ)! (L−μ)!),
 * with the upper sign for positive M. H(L) = (L−μ)! K^(L−μ) P_L^(μ)(Z/K) is an integer, and the
 * root cancels against the 3j symbol's. So the sum over L is one of integers.
 */
public final class FormFactor {
  private final Density density;
  private final Coupling coupling;
  private final int transfer;
  private final int phase;
  private final BigInteger[] gaunts;
  private final BigInteger radicand;

  /** Does the work that does not depend on k. */
  public FormFactor(State from, State to) {
    density = new Density(from.orbital(), to.orbital());
    coupling = new Coupling(from.l(), to.l());
    transfer = to.m() - from.m();
    phase = coupling.highest() + 2 * to.m();
    radicand = factorials(from).multiply(factorials(to));
    gaunts = new BigInteger[coupling.highest() + 1];
    int lowest = Math.max(coupling.lowest(), Math.abs(transfer));
    for (int multipole = coupling.highest(); multipole >= lowest; multipole -= 2) {
      BigInteger gaunt = coupling.gaunt(multipole, from.m(), to.m());
      gaunts[multipole] = (coupling.highest() - multipole) % 4 == 0 ? gaunt : gaunt.negate();
    }
  }

  private static BigInteger factorials(State state) {
    int l = state.l();
    return times(factorial(l + state.m()).multiply(factorial(l - state.m())), 2L * l + 1);
  }

  /** Returns the value at the vector k. */
  public Complex at(Fraction kx, Fraction ky, Fraction kz) {
    Fraction x = kx.over(density.exponent());
    Fraction y = ky.over(density.exponent());
    Fraction z = kz.over(density.exponent());
    BigInteger d = lcm(lcm(x.denominator(), y.denominator()), z.denominator());
    return Complex.of(
        density.expectedLoss(),
        bits -> enclose(x.numeratorOver(d), y.numeratorOver(d), z.numeratorOver(d), d, bits));
  }

  private ComplexBall enclose(
      BigInteger x, BigInteger y, BigInteger z, BigInteger d, int precision) {
    BigInteger square = x.pow(2).add(y.pow(2)).add(z.pow(2));
    var transform = new BesselTransform(density, square, d, precision);
    ComplexBall azimuthal = azimuthal(transfer > 0 ? x.negate() : x, y, precision);
    Ball sum =
        azimuthal.isZero()
            ? Ball.of(0, precision)
            : multipoleSum(transform, Ball.of(z, precision), Ball.of(square, precision));
    ComplexBall value = azimuthal.timesI(phase).times(sum);
    Ball above = transform.above().times(radicand);
    Ball below = transform.below().times(Ball.of(coupling.denominator(), precision).pow(2));
    return new ComplexBall(value.re().timesRoot(above, below), value.im().timesRoot(above, below));
  }

  /** Returns (x + iy)^μ. Without the common factor, a part that vanishes does so at once. */
  private ComplexBall azimuthal(BigInteger x, BigInteger y, int precision) {
    int mu = Math.abs(transfer);
    BigInteger common = x.gcd(y).max(BigInteger.ONE);
    return new ComplexBall(
            Ball.of(x.divide(common), precision), Ball.of(y.divide(common), precision))
        .pow(mu)
        .times(Ball.of(common, precision).pow(mu));
  }

  /** H(L+1) = (2L+1) Z H(L) − (L² − μ²) K² H(L−1) by DLMF 14.10.3, from H(μ) = (2μ−1)!!. */
  private Ball multipoleSum(BesselTransform transform, Ball z, Ball kSquared) {
    int mu = Math.abs(transfer);
    Ball sum = Ball.of(0, z.precision());
    Ball previous = sum;
    Ball harmonic = Ball.of(oddFactorial(mu), z.precision());
    for (int multipole = mu; multipole <= coupling.highest(); multipole++) {
      if (gaunts[multipole] != null && gaunts[multipole].signum() != 0 && !harmonic.isZero()) {
        sum = sum.plus(transform.reduced(multipole).times(harmonic).times(gaunts[multipole]));
      }
      Ball carried = kSquared.times((long) (multipole - mu) * (multipole + mu)).times(previous);
      previous = harmonic;
      harmonic = z.times(2L * multipole + 1).times(harmonic).minus(carried);
    }
    return sum;
  }
}
