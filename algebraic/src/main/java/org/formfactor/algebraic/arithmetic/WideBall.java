package org.formfactor.algebraic.arithmetic;

import static org.formfactor.algebraic.arithmetic.Approximation.SLACK;

import java.math.BigInteger;

/**
 * The ball (mantissa ± radius) · 2^exponent, of any precision. Sums, products and divisions of an
 * integer that leave no remainder are exact, with no radius, for as long as the mantissa fits.
 * After that, bits far below the radius are dropped, so a number gets cheaper as it loses accuracy.
 *
 * @param mantissa the midpoint
 * @param radius zero, or from 1 to about 2^32
 * @param exponent the power of two
 * @param precision to which results are rounded
 */
public record WideBall(BigInteger mantissa, double radius, int exponent, Precision precision)
    implements Ball {
  /** How many bits of a mantissa are kept below the leading bit of the radius. */
  private static final int GUARD = 30;

  static WideBall of(BigFloat exact, Precision precision) {
    return new WideBall(exact.mantissa(), 0, exact.exponent(), precision).trimmed();
  }

  /** Returns the ball around a mantissa that was cut, and was off by {@code error} before. */
  private WideBall cut(BigInteger result, double error, int unit) {
    return new WideBall(result, (error + 1) * SLACK, unit, precision).trimmed();
  }

  @Override
  public Ball add(Ball that) {
    WideBall other = (WideBall) that;
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    int unit = Math.max(Math.min(exponent, other.exponent), Math.max(lastBit(), other.lastBit()));
    double error = (radiusIn(unit) + other.radiusIn(unit)) * SLACK;
    return new WideBall(mantissaIn(unit).add(other.mantissaIn(unit)), error, unit, precision);
  }

  @Override
  public Ball multiply(Ball that) {
    WideBall other = (WideBall) that;
    if (isZero() || other.isZero()) {
      return isZero() ? this : other;
    }
    BigInteger product = mantissa.multiply(other.mantissa);
    int unit = Math.addExact(exponent, other.exponent);
    if (radius == 0 && other.radius == 0) {
      return new WideBall(product, 0, unit, precision).trimmed();
    }
    // The radius is r|m'| + r'|m| + rr', which fits a double only in units of 2^shift.
    int widest = Math.max(radius == 0 ? 0 : other.length(), other.radius == 0 ? 0 : length());
    int shift = Math.max(0, Math.max(product.bitLength() - bits(), widest - GUARD));
    double error =
        (radius == 0 ? 0 : radius * other.sizeIn(shift))
            + (other.radius == 0 ? 0 : other.radius * sizeIn(shift));
    return cut(product.shiftRight(shift), error, unit + shift);
  }

  @Override
  public Ball multiply(long that) {
    BigInteger product = mantissa.multiply(BigInteger.valueOf(that));
    return new WideBall(product, radius * Math.abs(that) * SLACK, exponent, precision).trimmed();
  }

  @Override
  public Ball divide(Ball that) {
    return multiply(((WideBall) that).reciprocal());
  }

  @Override
  public Ball divide(long that) {
    BigInteger divisor = BigInteger.valueOf(that);
    if (radius == 0) {
      BigInteger[] division = mantissa.divideAndRemainder(divisor);
      if (division[1].signum() == 0) {
        return new WideBall(division[0], 0, exponent, precision);
      }
    }
    int room = radius == 0 ? bits() - mantissa.bitLength() : 8 - Math.getExponent(radius);
    int shift = Math.max(0, room + divisor.bitLength());
    double error = Math.scalb(radius, shift) / Math.abs(that);
    return cut(mantissa.shiftLeft(shift).divide(divisor), error, exponent - shift);
  }

  /** Uses |1/x − 1/m| ≤ δ / ((1 − δ) |m|), where δ = r/|m|. */
  private WideBall reciprocal() {
    if (!isAwayFromZero()) {
      throw new ArithmeticException("the divisor is not known to differ from zero");
    }
    int shift = mantissa.bitLength() + worthComputing();
    BigInteger result = BigInteger.ONE.shiftLeft(shift).divide(mantissa);
    return cut(result, inherited(result) / (1 - relativeRadius(0)), -shift - exponent);
  }

  /** Uses |√x − √m| = |x − m| / (√x + √m) ≤ δ √m. */
  @Override
  public Ball sqrt() {
    if (mantissa.signum() < 0 || !isAwayFromZero()) {
      throw new ArithmeticException("the radicand is not known to be positive");
    }
    int bits = worthComputing();
    BigFloat root = root(new BigFloat(mantissa, exponent), bits);
    double rounding = Math.scalb(1.0, root.mantissa().bitLength() - bits);
    return cut(root.mantissa(), inherited(root.mantissa()) + rounding, root.exponent());
  }

  /**
   * Returns √x within 2^-bits. One Newton step from half the precision is many times faster than
   * the root of a long BigInteger. The step, the division and the sum each err by under 2^-bits/4.
   */
  private static BigFloat root(BigFloat x, int bits) {
    if (bits <= Long.SIZE / 2 - 3) {
      return x.sqrt(bits);
    }
    BigFloat rough = root(x, bits / 2 + 2);
    return rough.add(x.round(bits + 3).divide(rough, bits + 3), bits + 2).scalb(-1);
  }

  @Override
  public Ball negate() {
    return new WideBall(mantissa.negate(), radius, exponent, precision);
  }

  @Override
  public Ball scalb(int power) {
    return isZero() ? this : new WideBall(mantissa, radius, exponent + power, precision);
  }

  @Override
  public boolean isZero() {
    return radius == 0 && mantissa.signum() == 0;
  }

  @Override
  public int magnitude() {
    return isZero()
        ? ZERO_MAGNITUDE
        : Math.getExponent(sizeIn(length()) * SLACK) + 1 + length() + exponent;
  }

  @Override
  public int radiusMagnitude() {
    return radius == 0 ? ZERO_MAGNITUDE : Math.getExponent(radius) + 1 + exponent;
  }

  @Override
  public Ball widen(int power) {
    return add(new WideBall(BigInteger.ZERO, 1, power, precision));
  }

  @Override
  public NarrowBall narrow() {
    int length = length();
    DoubleDouble midpoint = new BigFloat(mantissa, -length).toDoubleDouble();
    // The rounding that is added next dwarfs a radius that underflows here.
    return NarrowBall.rounded(midpoint, Math.scalb(radius, -length), exponent + length);
  }

  /** Returns the length at which mantissas are cut. */
  private int bits() {
    return precision.bits() + 2;
  }

  /** Returns the length of a reciprocal or a root, beyond which its bits would be noise. */
  private int worthComputing() {
    return radius == 0 ? bits() : mantissa.bitLength() + GUARD;
  }

  private boolean isAwayFromZero() {
    return mantissa.signum() != 0 && relativeRadius(0) < 0.5;
  }

  /** Returns a bound on δ · 2^power. */
  private double relativeRadius(int power) {
    int length = mantissa.bitLength();
    double fraction = Math.abs(new BigFloat(mantissa, -length).doubleValue());
    return Math.scalb(radius, power - length) / fraction * SLACK;
  }

  /** Returns a bound on δ times a result of at least {@link #GUARD} bits. */
  private double inherited(BigInteger result) {
    int length = result.bitLength();
    return relativeRadius(length) * (leading(result, length) + 0x1p-20);
  }

  /** Returns about log₂ of the largest number of the ball, in units of the last bit. */
  private int length() {
    return Math.max(mantissa.bitLength(), Math.getExponent(radius));
  }

  /** Returns a bound on (|mantissa| + radius) / 2^shift. */
  private double sizeIn(int shift) {
    return leading(mantissa, shift) + Math.scalb(radius, -shift);
  }

  /** Returns a bound on |value| / 2^shift. */
  private static double leading(BigInteger value, int shift) {
    int dropped = Math.max(0, value.bitLength() - GUARD);
    double top = Math.abs(value.shiftRight(dropped).intValue()) + (dropped > 0 ? 1 : 0);
    return Math.scalb(top, dropped - shift);
  }

  /** Returns the exponent of the lowest bit that is worth keeping. */
  private int lastBit() {
    int excess = mantissa.bitLength() - bits();
    return exponent + (radius == 0 ? excess : Math.max(excess, Math.getExponent(radius) - GUARD));
  }

  private WideBall trimmed() {
    int unit = lastBit();
    return unit <= exponent
        ? this
        : new WideBall(mantissaIn(unit), radiusIn(unit), unit, precision);
  }

  private BigInteger mantissaIn(int unit) {
    return mantissa.shiftLeft(exponent - unit);
  }

  /** Returns the radius in units of 2^unit, with 1 more if the mantissa is cut there. */
  private double radiusIn(int unit) {
    if (unit == exponent) {
      return radius;
    }
    double scaled = Math.scalb(radius, exponent - unit);
    return unit < exponent ? scaled : (scaled + 1) * SLACK;
  }
}
