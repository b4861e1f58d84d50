package org.formfactor.algebraic.arithmetic;

import java.math.BigInteger;
import org.formfactor.api.Rational;

/**
 * The number mantissa · 2^exponent. An operation that takes {@code bits} has a relative error below
 * 2^-bits, or as stated; the others are exact. One number has many representations, so compare by
 * the sign of a difference.
 *
 * @param mantissa any integer
 * @param exponent the power of two
 */
public record BigFloat(BigInteger mantissa, int exponent) {
  /** The number 0. */
  public static final BigFloat ZERO = of(0);

  /** The number 1. */
  public static final BigFloat ONE = of(1);

  /** Returns an integer. */
  public static BigFloat of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /** Returns an integer. */
  public static BigFloat of(BigInteger value) {
    return new BigFloat(value, 0);
  }

  /** Returns a finite double. */
  public static BigFloat of(double value) {
    if (value == 0) {
      return of(BigInteger.ZERO);
    }
    int exponent = Math.getExponent(value) - 52;
    long significand = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(significand);
    return new BigFloat(BigInteger.valueOf(significand >> zeros), exponent + zeros);
  }

  /** Returns a fraction. */
  public static BigFloat of(Rational value, int bits) {
    return of(value.numerator()).divide(of(value.denominator()), bits);
  }

  /** Returns −1, 0 or 1. */
  public int signum() {
    return mantissa.signum();
  }

  /** Returns e with 2^(e−1) ≤ |this| ≤ 2^e, for a number other than zero. */
  public int magnitude() {
    return mantissa.bitLength() + exponent;
  }

  /** Returns this with a mantissa of at most bits + 2 bits. */
  public BigFloat round(int bits) {
    int excess = mantissa.bitLength() - (bits + 2);
    return excess <= 0 ? this : new BigFloat(mantissa.shiftRight(excess), exponent + excess);
  }

  /** Returns −this. */
  public BigFloat negate() {
    return new BigFloat(mantissa.negate(), exponent);
  }

  /** Returns |this|. */
  public BigFloat abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns this · 2^power. */
  public BigFloat scalb(int power) {
    return new BigFloat(mantissa, Math.addExact(exponent, power));
  }

  /** Returns this + that. */
  public BigFloat add(BigFloat that) {
    if (signum() == 0 || that.signum() == 0) {
      return signum() == 0 ? that : this;
    }
    int unit = Math.min(exponent, that.exponent);
    return new BigFloat(
        mantissa.shiftLeft(exponent - unit).add(that.mantissa.shiftLeft(that.exponent - unit)),
        unit);
  }

  /** Returns this + that. */
  public BigFloat add(BigFloat that, int bits) {
    int gap = magnitude() - that.magnitude();
    if (signum() != 0 && that.signum() != 0 && Math.abs(gap) > bits + 3) {
      return (gap > 0 ? this : that).round(bits + 1);
    }
    return add(that).round(bits);
  }

  /** Returns this · that. */
  public BigFloat multiply(BigFloat that) {
    return new BigFloat(mantissa.multiply(that.mantissa), Math.addExact(exponent, that.exponent));
  }

  /** Returns this · that. */
  public BigFloat multiply(long that) {
    return new BigFloat(mantissa.multiply(BigInteger.valueOf(that)), exponent);
  }

  /** Returns this · that. */
  public BigFloat multiply(BigFloat that, int bits) {
    return multiply(that).round(bits);
  }

  /** Returns this / that. */
  public BigFloat divide(BigFloat that, int bits) {
    int shift = Math.max(0, bits + 3 + that.mantissa.bitLength() - mantissa.bitLength());
    BigInteger quotient = mantissa.shiftLeft(shift).divide(that.mantissa);
    return new BigFloat(quotient, exponent - shift - that.exponent).round(bits + 1);
  }

  /** Returns this / that. */
  public BigFloat divide(long that, int bits) {
    return divide(of(that), bits);
  }

  /** Returns this^power, for a power that is not negative. */
  public BigFloat pow(int power, int bits) {
    // A rounding is raised to at most the power that is left, and those sum to under 2·power.
    int working = bits + 2 + (Integer.SIZE - Integer.numberOfLeadingZeros(power));
    BigFloat base = round(working + 1);
    BigFloat result = ONE;
    for (int bit = Integer.highestOneBit(power); bit > 0; bit >>= 1) {
      result = result.multiply(result, working + 1);
      if ((power & bit) != 0) {
        result = result.multiply(base, working + 1);
      }
    }
    return result.round(bits + 1);
  }

  /** Returns the square root of a number that is not negative. */
  public BigFloat sqrt(int bits) {
    int shift = 2 * bits + 4 - mantissa.bitLength();
    shift += (exponent - shift) & 1;
    return new BigFloat(mantissa.shiftLeft(shift).sqrt(), (exponent - shift) / 2);
  }

  /**
   * Returns a double within 2^-53 (1 + 2^-8) of this, relatively. Under the normal range the error
   * is at most {@link Double#MIN_VALUE}.
   */
  public double doubleValue() {
    BigFloat rounded = round(61);
    return Math.scalb((double) rounded.mantissa.longValue(), rounded.exponent);
  }

  /** Returns a double-double within 2^-104 of this, relatively, if this is in its range. */
  public DoubleDouble toDoubleDouble() {
    double[] parts = toTripleDouble();
    return DoubleDouble.sum(parts[0], parts[1]);
  }

  /** Returns three doubles, each about 2^-53 of the last at most, within 2^-158 of this. */
  public double[] toTripleDouble() {
    int length = mantissa.bitLength();
    if (length <= 53) {
      return new double[] {doubleValue(), 0, 0};
    }
    // Three slices of 53 bits, in two's complement: only the first has a sign.
    long mask = (1L << 53) - 1;
    double first = (double) mantissa.shiftRight(length - 53).longValue();
    double second = (double) (mantissa.shiftRight(length - 106).longValue() & mask);
    double third = (double) (mantissa.shiftRight(length - 159).longValue() & mask);
    DoubleDouble high = DoubleDouble.sum(first * 0x1p-53, second * 0x1p-106);
    DoubleDouble low = DoubleDouble.sum(high.lo(), third * 0x1p-159);
    int scale = magnitude();
    return new double[] {
      Math.scalb(high.hi(), scale), Math.scalb(low.hi(), scale), Math.scalb(low.lo(), scale)
    };
  }
}
