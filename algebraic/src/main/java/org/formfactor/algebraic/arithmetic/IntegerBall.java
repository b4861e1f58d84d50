package org.formfactor.algebraic.arithmetic;

import static org.formfactor.algebraic.arithmetic.Approximation.ROUNDOFF;
import static org.formfactor.algebraic.arithmetic.Approximation.SLACK;

import java.math.BigInteger;

/**
 * The interval (mantissa ± radius) · 2^exponent. Arithmetic is exact, with no radius, for as long
 * as the mantissa fits. After that, bits far below the radius are dropped, so a number gets cheaper
 * as it loses accuracy.
 *
 * @param mantissa the midpoint
 * @param radius zero, or from 1 to about 2^32
 * @param exponent the power of two
 * @param bits the length at which mantissas are cut
 */
public record IntegerBall(BigInteger mantissa, double radius, int exponent, int bits) {
  /** A length at which nothing is ever cut. */
  public static final int EXACT = 1 << 30;

  /** How many bits of a mantissa are kept below the leading bit of the radius. */
  private static final int GUARD = 30;

  /** Returns an integer. */
  public static IntegerBall of(BigInteger value, int bits) {
    return of(BigFloat.of(value), bits);
  }

  /** Returns a binary fraction. */
  public static IntegerBall of(BigFloat value, int bits) {
    return new IntegerBall(value.mantissa(), 0, value.exponent(), bits).trimmed();
  }

  /** Returns numerator/denominator. */
  public static IntegerBall ratio(BigInteger numerator, BigInteger denominator, int bits) {
    int shift = bits + denominator.bitLength() - numerator.bitLength();
    return new IntegerBall(numerator.shiftLeft(shift).divide(denominator), 2, -shift, bits);
  }

  /** Returns this + that. */
  public IntegerBall add(IntegerBall that) {
    if (isZero() || that.isZero()) {
      return isZero() ? that : this;
    }
    int unit = Math.max(Math.min(exponent, that.exponent), Math.max(lastBit(), that.lastBit()));
    return new IntegerBall(
        mantissaIn(unit).add(that.mantissaIn(unit)),
        (radiusIn(unit) + that.radiusIn(unit)) * SLACK,
        unit,
        bits);
  }

  /** Returns this − that. */
  public IntegerBall subtract(IntegerBall that) {
    return add(new IntegerBall(that.mantissa.negate(), that.radius, that.exponent, bits));
  }

  /** Returns this · that. */
  public IntegerBall multiply(IntegerBall that) {
    BigInteger product = mantissa.multiply(that.mantissa);
    if (isZero() || that.isZero() || (radius == 0 && that.radius == 0)) {
      return new IntegerBall(product, 0, exponent + that.exponent, bits).trimmed();
    }
    // The radius is r|m'| + r'|m| + rr', which is a double only in units of 2^shift.
    int widest = Math.max(radius == 0 ? 0 : that.length(), that.radius == 0 ? 0 : length());
    int shift = Math.max(0, Math.max(product.bitLength() - bits, widest - GUARD));
    double carried =
        (radius == 0 ? 0 : radius * that.sizeIn(shift))
            + (that.radius == 0 ? 0 : that.radius * sizeIn(shift));
    int unit = exponent + that.exponent + shift;
    return new IntegerBall(product.shiftRight(shift), (carried + 1) * SLACK, unit, bits).trimmed();
  }

  /** Returns this · that. */
  public IntegerBall multiply(long that) {
    BigInteger product = mantissa.multiply(BigInteger.valueOf(that));
    return new IntegerBall(product, radius * Math.abs(that) * SLACK, exponent, bits).trimmed();
  }

  /** Returns this / that, for a positive integer. It is exact if it leaves no remainder. */
  public IntegerBall divide(int that) {
    BigInteger divisor = BigInteger.valueOf(that);
    if (radius == 0) {
      BigInteger[] division = mantissa.divideAndRemainder(divisor);
      return division[1].signum() == 0
          ? new IntegerBall(division[0], 0, exponent, bits)
          : ratio(mantissa, divisor, bits).scalb(exponent);
    }
    int shift = radius > 0x1p8 * that ? 0 : GUARD;
    double carried = Math.scalb(radius, shift) / that;
    BigInteger quotient = mantissa.shiftLeft(shift).divide(divisor);
    return new IntegerBall(quotient, (carried + 1) * SLACK, exponent - shift, bits);
  }

  /** Returns this · 2^power. */
  public IntegerBall scalb(int power) {
    return new IntegerBall(mantissa, radius, exponent + power, bits);
  }

  /** Returns an interval that contains this one. */
  public Approximation approximation() {
    int shift = Math.max(0, length() - 62);
    double value = (double) mantissa.shiftRight(shift).longValue();
    double error = radiusIn(exponent + shift) + ROUNDOFF * Math.abs(value);
    return new Approximation(value, error * SLACK, exponent + shift);
  }

  private boolean isZero() {
    return radius == 0 && mantissa.signum() == 0;
  }

  /** Returns about log₂ of the largest number of the interval, in units of the last bit. */
  private int length() {
    return Math.max(mantissa.bitLength(), Math.getExponent(radius));
  }

  /** Returns a bound on (|mantissa| + radius) / 2^shift. */
  private double sizeIn(int shift) {
    int dropped = Math.max(0, mantissa.bitLength() - GUARD);
    double leading = Math.abs(mantissa.shiftRight(dropped).intValue()) + (dropped > 0 ? 1 : 0);
    return Math.scalb(leading, dropped - shift) + Math.scalb(radius, -shift);
  }

  /** Returns the exponent of the lowest bit that is worth keeping. */
  private int lastBit() {
    int noise = radius == 0 ? -EXACT : Math.getExponent(radius) - GUARD;
    return exponent + Math.max(mantissa.bitLength() - bits, noise);
  }

  private IntegerBall trimmed() {
    int unit = lastBit();
    return unit <= exponent ? this : new IntegerBall(mantissaIn(unit), radiusIn(unit), unit, bits);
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
