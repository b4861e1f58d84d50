package org.formfactor.api;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * An exact fraction in lowest terms. It carries charges, energies and momenta to a backend without
 * rounding them, and has no arithmetic of its own.
 */
public final class Rational {
  private static final int MAX_TEXT_LENGTH = 1000;
  private static final int MAX_DECIMAL_EXPONENT = 1000;
  private static final int SIGNIFICAND_BITS = 53;
  private static final int SUBNORMAL_EXPONENT = -1074;

  /** The number 1. */
  public static final Rational ONE = of(1, 1);

  private final BigInteger numerator;
  private final BigInteger denominator;
  private final double nearest;
  private final boolean isDouble;

  private Rational(BigInteger numerator, BigInteger denominator, double nearest, boolean isDouble) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.nearest = nearest;
    this.isDouble = isDouble;
  }

  /**
   * Returns the exact binary value of a double: {@code of(0.1)} is not one tenth.
   *
   * @throws IllegalArgumentException if the value is NaN or infinite
   */
  public static Rational of(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " is not a finite number");
    }
    if (value == 0) {
      return new Rational(BigInteger.ZERO, BigInteger.ONE, 0, true);
    }
    int exponent = Math.max(Math.getExponent(value) - (SIGNIFICAND_BITS - 1), SUBNORMAL_EXPONENT);
    long significand = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(significand);
    BigInteger odd = BigInteger.valueOf(significand >> zeros);
    int power = exponent + zeros;
    return power >= 0
        ? new Rational(odd.shiftLeft(power), BigInteger.ONE, value, true)
        : new Rational(odd, BigInteger.ONE.shiftLeft(-power), value, true);
  }

  /**
   * Returns the exact value of a decimal number.
   *
   * @throws IllegalArgumentException if its decimal exponent lies beyond ±1000
   */
  public static Rational of(BigDecimal value) {
    if (value.signum() == 0) {
      return of(0.0);
    }
    long exponent = (long) value.precision() - value.scale() - 1;
    if (Math.abs(exponent) > MAX_DECIMAL_EXPONENT) {
      throw new IllegalArgumentException(
          "a decimal exponent must be at most "
              + MAX_DECIMAL_EXPONENT
              + " in size"
              + ", not "
              + exponent);
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(value.scale()));
    return value.scale() >= 0
        ? of(value.unscaledValue(), power)
        : of(value.unscaledValue().multiply(power), BigInteger.ONE);
  }

  /**
   * Returns numerator/denominator.
   *
   * @throws IllegalArgumentException if the denominator is zero
   */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /**
   * Returns numerator/denominator.
   *
   * @throws IllegalArgumentException if the denominator is zero
   */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new IllegalArgumentException("the denominator must not be zero");
    }
    BigInteger common = numerator.gcd(denominator);
    BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
    return withNearestDouble(numerator.divide(divisor), denominator.divide(divisor));
  }

  /**
   * Reads a decimal such as {@code 0.1} or {@code 2.5e-3}, or a fraction such as {@code 1/5}.
   *
   * @throws IllegalArgumentException if the text is neither, is longer than 1000 characters, or has
   *     a decimal exponent beyond ±1000
   */
  public static Rational parse(String text) {
    if (text.length() > MAX_TEXT_LENGTH) {
      throw new IllegalArgumentException(
          "a number may have at most " + MAX_TEXT_LENGTH + " characters, not " + text.length());
    }
    int slash = text.indexOf('/');
    try {
      if (slash < 0) {
        return of(new BigDecimal(text.strip()));
      }
      Rational above = of(new BigDecimal(text.substring(0, slash).strip()));
      Rational below = of(new BigDecimal(text.substring(slash + 1).strip()));
      return of(
          above.numerator.multiply(below.denominator), above.denominator.multiply(below.numerator));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not a decimal or a fraction", e);
    }
  }

  /** Divides so that the quotient is the significand, and rounds it half to even. */
  private static Rational withNearestDouble(BigInteger numerator, BigInteger denominator) {
    BigInteger size = numerator.abs();
    int log2 = size.bitLength() - denominator.bitLength();
    boolean below =
        size.shiftLeft(Math.max(-log2, 0)).compareTo(denominator.shiftLeft(Math.max(log2, 0))) < 0;
    int unit = Math.max(log2 - (below ? 1 : 0) - (SIGNIFICAND_BITS - 1), SUBNORMAL_EXPONENT);
    BigInteger divisor = denominator.shiftLeft(Math.max(unit, 0));
    BigInteger[] division = size.shiftLeft(Math.max(-unit, 0)).divideAndRemainder(divisor);
    int half = division[1].shiftLeft(1).compareTo(divisor);
    boolean up = half > 0 || (half == 0 && division[0].testBit(0));
    double magnitude = Math.scalb((double) (division[0].longValueExact() + (up ? 1 : 0)), unit);
    boolean exact = division[1].signum() == 0 && Double.isFinite(magnitude);
    return new Rational(
        numerator, denominator, numerator.signum() < 0 ? -magnitude : magnitude, exact);
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** Returns the denominator, which is positive. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns −1, 0 or 1. */
  public int signum() {
    return numerator.signum();
  }

  /** Returns the nearest double. */
  public double doubleValue() {
    return nearest;
  }

  /** Tells whether {@link #doubleValue} is this number exactly. */
  public boolean isDouble() {
    return isDouble;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return Double.hashCode(nearest);
  }

  /** Returns an integer or a fraction, such as {@code 3} or {@code -1/5}. */
  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }
}
