package org.formfactor.algebraic.boundbound;

import java.math.BigInteger;
import java.util.Arrays;
import org.formfactor.algebraic.arithmetic.Approximation;
import org.formfactor.algebraic.arithmetic.DoubleDouble;
import org.formfactor.algebraic.arithmetic.Scaled;
import org.formfactor.api.Curve;
import org.formfactor.api.Estimate;
import org.formfactor.api.internal.Checks;

/**
 * A prepared radial integral, weight · I_L / t^divisions, from its {@link RadialPolynomial}. With τ
 * the smaller of t and 1/t, each side of k = γ has the form
 *
 * <pre>
 * scale · τ^power (1 + τ²)^−(n+n') p(τ²).
 * </pre>
 *
 * <p>The power is the one with which the curve rises from k = 0, or falls towards infinity.
 */
final class RadialCurve implements Curve {
  private final Transition transition;
  private final Side low;
  private final Side high;

  /** The curve on one side of k = γ, where τ = k/γ or, if inverted, γ/k. */
  record Side(
      boolean inverted, Scaled gamma, Scaled scale, int power, int poles, Horner polynomial) {}

  RadialCurve(Transition transition, int multipole, Scaled weight, int divisions) {
    this.transition = transition;
    RadialPolynomial expansion = new RadialPolynomial(transition, multipole);
    BigInteger[] e = expansion.coefficients();
    int first = 0;
    while (e[first].signum() == 0) {
      first++;
    }
    int last = e.length - 1;
    while (e[last].signum() == 0) {
      last--;
    }
    Horner polynomial = new Horner(Arrays.copyOfRange(e, first, last + 1));
    Scaled scale = expansion.scale().multiply(weight);
    Scaled gamma = transition.gamma();
    int poles = transition.from().n() + transition.to().n();
    int power = multipole - divisions;
    low = new Side(false, gamma, scale, power + 2 * first, poles, polynomial);
    high = new Side(true, gamma, scale, 2 * (poles - last) - power, poles, polynomial.reversed());
  }

  @Override
  public Estimate at(double k) {
    Checks.momentum(k);
    return approximate(Momentum.of(k)).toEstimate();
  }

  @Override
  public void at(double[] ks, double[] values, double[] errorBounds) {
    Checks.curveArrays(ks, values, errorBounds);
    Block.checkMomenta(ks);
    Block block = new Block(ks.length);
    for (int start = 0; start < ks.length; start += block.capacity()) {
      int end = start + Math.min(block.capacity(), ks.length - start);
      evaluate(block, ks, start, end, values, errorBounds);
    }
  }

  /** Stores the results for a range of indices that fits the block. */
  void evaluate(Block block, double[] ks, int start, int end, double[] values, double[] bounds) {
    block.evaluate(low, ks, start, end, values, bounds);
    block.evaluate(high, ks, start, end, values, bounds);
    for (int i = start; i < end; i++) {
      if (bounds[i] == Block.UNFINISHED) {
        Estimate estimate = approximate(Momentum.of(ks[i])).toEstimate();
        values[i] = estimate.value();
        bounds[i] = estimate.errorBound();
      }
    }
  }

  /** Returns the result at any momentum. {@link Block} repeats these steps, bit for bit. */
  Approximation approximate(Momentum k) {
    Scaled length = k.length();
    Side side = side(length);
    if (k.isZero() && side.power > 0) {
      return Approximation.ZERO;
    }
    Scaled tau = tau(side, length);
    DoubleDouble z = square(tau);
    DoubleDouble base = DoubleDouble.sum(1, z.hi());
    Scaled below = new Scaled(base.hi(), base.lo() + z.lo(), 0).pow(side.poles);
    Scaled factor = tau.pow(side.power).divide(below).multiply(side.scale);
    return side.polynomial.at(z, () -> exactSquare(side, k)).multiply(factor);
  }

  Side side(Scaled length) {
    return length.unscaled().hi() > low.gamma.hi() ? high : low;
  }

  static Scaled tau(Side side, Scaled length) {
    return side.inverted ? side.gamma.divide(length) : length.divide(side.gamma);
  }

  /** Returns τ² within 16 ε, twice the 6 ε of τ and the rounding. */
  static DoubleDouble square(Scaled tau) {
    DoubleDouble square = tau.multiply(tau).unscaled();
    return DoubleDouble.sum(square.hi(), square.lo());
  }

  Fraction exactSquare(Side side, Momentum k) {
    Fraction square = transition.squaredRatio(k);
    return side.inverted ? square.inverse() : square;
  }
}
