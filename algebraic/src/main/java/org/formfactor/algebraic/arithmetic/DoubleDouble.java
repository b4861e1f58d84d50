package org.formfactor.algebraic.arithmetic;

import static org.formfactor.algebraic.arithmetic.FusedMultiplyAdd.fma;

import org.formfactor.api.Rational;

/**
 * The unevaluated sum of two doubles, about 32 digits.
 *
 * <p>Every operation has a relative error below {@link #EPSILON}, sums that cancel included, while
 * operands and result are zero or between 2^-900 and 2^1000 in size.
 *
 * @param hi the double nearest to the number
 * @param lo the rest
 */
public record DoubleDouble(double hi, double lo) {
  /** A bound on the relative error of one operation: 16 u², with u = 2^-53. */
  public static final double EPSILON = 0x1p-102;

  /** The number 0. */
  public static final DoubleDouble ZERO = of(0);

  /** The number 1. */
  public static final DoubleDouble ONE = of(1);

  /** Returns a double, exactly. */
  public static DoubleDouble of(double value) {
    return new DoubleDouble(value, 0);
  }

  /** Returns a fraction, rounded once. */
  public static DoubleDouble of(Rational value) {
    return value.isDouble() ? of(value.doubleValue()) : BigFloat.of(value, 128).toDoubleDouble();
  }

  /** Returns a + b, exactly. */
  public static DoubleDouble sum(double a, double b) {
    double sum = a + b;
    return new DoubleDouble(sum, sumError(a, b, sum));
  }

  /** Returns a · b, exactly. */
  public static DoubleDouble product(double a, double b) {
    double product = a * b;
    return new DoubleDouble(product, fma(a, b, -product));
  }

  /** Returns a + b − sum exactly, where sum is a + b rounded (Knuth's two-sum). */
  public static double sumError(double a, double b, double sum) {
    double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB);
  }

  /** Returns large + small exactly, for |large| ≥ |small|. */
  private static DoubleDouble normalised(double large, double small) {
    double sum = large + small;
    return new DoubleDouble(sum, small - (sum - large));
  }

  /** Returns this + that. */
  public DoubleDouble add(DoubleDouble that) {
    DoubleDouble high = sum(hi, that.hi);
    DoubleDouble low = sum(lo, that.lo);
    DoubleDouble partial = normalised(high.hi, high.lo + low.hi);
    return normalised(partial.hi, partial.lo + low.lo);
  }

  /** Returns this + that. */
  public DoubleDouble add(double that) {
    DoubleDouble high = sum(hi, that);
    return normalised(high.hi, high.lo + lo);
  }

  /** Returns this − that. */
  public DoubleDouble subtract(DoubleDouble that) {
    return add(that.negate());
  }

  /** Returns this · that. */
  public DoubleDouble multiply(DoubleDouble that) {
    double high = hi * that.hi;
    double cross = fma(lo, that.hi, hi * that.lo);
    return normalised(high, fma(hi, that.hi, -high) + cross);
  }

  /** Returns this · that. */
  public DoubleDouble multiply(double that) {
    double high = hi * that;
    return normalised(high, fma(lo, that, fma(hi, that, -high)));
  }

  /** Returns this / that. */
  public DoubleDouble divide(DoubleDouble that) {
    double quotient = hi / that.hi;
    double remainder = fma(-quotient, that.hi, hi) + fma(-quotient, that.lo, lo);
    return normalised(quotient, remainder / that.hi);
  }

  /** Returns this / that. */
  public DoubleDouble divide(double that) {
    double quotient = hi / that;
    return normalised(quotient, (fma(-quotient, that, hi) + lo) / that);
  }

  /** Returns the square root of a number that is not negative. */
  public DoubleDouble sqrt() {
    double root = Math.sqrt(hi);
    return normalised(root, hi == 0 ? 0 : (fma(-root, root, hi) + lo) / (2 * root));
  }

  /** Returns −this, exactly. */
  public DoubleDouble negate() {
    return new DoubleDouble(-hi, -lo);
  }
}
