package org.formfactor.algebraic.boundbound;

import static org.formfactor.algebraic.arithmetic.FusedMultiplyAdd.fma;

import org.formfactor.algebraic.arithmetic.BigFloat;
import org.formfactor.algebraic.arithmetic.DoubleDouble;
import org.jspecify.annotations.Nullable;

/** The variable z of a curve's upper tiers: k²/γ² or, if inverted, γ²/k². */
final class Variable {
  /** From here on, no part of z underflows at any charge. */
  private static final double SAFE_K = 0x1p-200;

  private final Fraction inverseGammaSquared;
  private final boolean inverted;

  /** Most curves never need it. Threads that race to set it set the same immutable value. */
  private @Nullable Triple atUnitK;

  /** A sum of three doubles, each about u = 2^-53 of the last at most. */
  record Triple(double first, double second, double third) {
    static Triple of(Fraction x) {
      double[] parts = BigFloat.of(x.above()).divide(BigFloat.of(x.below()), 170).toTripleDouble();
      return new Triple(parts[0], parts[1], parts[2]);
    }

    /** Only the third part is rounded, by less than 16 u³ of the product. */
    Triple times(double k) {
      DoubleDouble high = DoubleDouble.product(first, k);
      DoubleDouble middle = DoubleDouble.product(second, k);
      DoubleDouble sum = DoubleDouble.sum(high.lo(), middle.hi());
      return normalised(high.hi(), sum.hi(), fma(third, k, sum.lo() + middle.lo()));
    }

    /** Long division with exact remainders. The third part is off by less than 24 u³ in all. */
    Triple dividedBy(double k) {
      double high = first / k;
      DoubleDouble rest = DoubleDouble.sum(fma(-high, k, first), second);
      double middle = rest.hi() / k;
      return normalised(high, middle, (fma(-middle, k, rest.hi()) + rest.lo() + third) / k);
    }

    private static Triple normalised(double a, double b, double c) {
      DoubleDouble high = DoubleDouble.sum(a, b);
      DoubleDouble low = DoubleDouble.sum(high.lo(), c);
      return new Triple(high.hi(), low.hi(), low.lo());
    }
  }

  Variable(Fraction inverseGammaSquared, boolean inverted) {
    this.inverseGammaSquared = inverseGammaSquared;
    this.inverted = inverted;
  }

  Fraction exactly(Momentum k) {
    Fraction square = inverseGammaSquared.multiply(k.square());
    return inverted ? square.inverse() : square;
  }

  /** Returns z within 64 u³ of itself, without big numbers where |k| is a double. */
  Triple closely(Momentum k) {
    double length = Math.abs(k.z());
    if (k.x() != 0 || k.y() != 0 || length < SAFE_K) {
      return Triple.of(exactly(k));
    }
    Triple unit = atUnitK;
    if (unit == null) {
      unit = Triple.of(exactly(Momentum.of(1)));
      atUnitK = unit;
    }
    return inverted ? unit.dividedBy(length).dividedBy(length) : unit.times(length).times(length);
  }
}
