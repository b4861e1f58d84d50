package org.formfactor.exact.number;

import java.math.BigInteger;

/**
 * The interval (middle ± radius)·2^unit, which contains a real number.
 *
 * <p>An operation keeps about as many bits as the precision of its left operand, and its result
 * contains the true result for all numbers in its operands. It adds no error when the result fits.
 * A formula in integers therefore becomes exact once the precision is high enough, which is how
 * zeros and ties are recognised.
 */
public final class Ball {
  /** A precision at which sums, products and divisions without a remainder are exact. */
  public static final int UNLIMITED = 1 << 30;

  /** Bits kept below the radius, so that truncation widens a ball by a negligible share. */
  private static final int SPARE_BITS = 24;

  /** Covers the roundings of the few double operations that make one radius. */
  private static final double UPWARD = 1 + 0x1p-45;

  private static final long NO_LIMIT = Long.MIN_VALUE / 4;

  private final BigInteger middle;
  private final double radius;
  private final long unit;
  private final int precision;

  private Ball(BigInteger middle, double radius, long unit, int precision) {
    this.middle = middle;
    this.radius = radius == 0 ? 0 : Math.max(radius * UPWARD, 1);
    this.unit = unit;
    this.precision = precision;
  }

  /** Encloses an integer. */
  public static Ball of(BigInteger value, int precision) {
    return truncated(value, 0, Math.max(value.bitLength() - precision, 0), 0, precision);
  }

  /** Encloses an integer. */
  public static Ball of(long value, int precision) {
    return new Ball(BigInteger.valueOf(value), 0, 0, precision);
  }

  /** Encloses a fraction. */
  public static Ball of(Fraction value, int precision) {
    return of(value.numerator(), precision).over(of(value.denominator(), precision));
  }

  /** Rewrites value·2^unit in a coarser unit, in which the radius is given. */
  private static Ball truncated(
      BigInteger value, long unit, long coarser, double radius, int precision) {
    long dropped = coarser - unit;
    return new Ball(shift(value, -dropped), radius + loss(value, dropped), coarser, precision);
  }

  private static BigInteger shift(BigInteger value, long left) {
    return left == 0 ? value : value.shiftLeft((int) Math.max(left, -Integer.MAX_VALUE));
  }

  private static int loss(BigInteger value, long dropped) {
    return dropped > 0 && value.signum() != 0 && value.getLowestSetBit() < dropped ? 1 : 0;
  }

  /** Returns at least x·2^power, without underflow. The power is below 1024 unless x is 0. */
  private static double scaled(double x, long power) {
    return x == 0 ? 0 : x * Double.longBitsToDouble((Math.max(power, -500) + 1023) << 52);
  }

  /** Returns the precision in bits. */
  public int precision() {
    return precision;
  }

  /** Returns the same interval, for operations at another precision. */
  Ball withPrecision(int bits) {
    return new Ball(middle, radius, unit, bits);
  }

  /** Tells whether the number is certainly zero. */
  public boolean isZero() {
    return radius == 0 && middle.signum() == 0;
  }

  /** Returns the sign of the number, or 0 if the ball contains zero. */
  public int signum() {
    return radius == 0 || middle.bitLength() > 62 || Math.abs(middle.longValue()) > slack()
        ? middle.signum()
        : 0;
  }

  /** Returns e such that the modulus is at most 2^e. */
  public long magnitude() {
    return isZero() ? NO_LIMIT : unit + Math.max(middle.bitLength(), radiusBits()) + 1;
  }

  /** Returns about how many leading bits are right; zero or less if none is. */
  public int accuracy() {
    return radius == 0 ? Integer.MAX_VALUE : middle.bitLength() - radiusBits();
  }

  BigInteger middle() {
    return middle;
  }

  /** Returns the middle times 2^bits, rounded down. */
  public BigInteger fixedPoint(int bits) {
    return shift(middle, unit + bits);
  }

  /** Returns the radius, rounded up. */
  long slack() {
    return (long) Math.ceil(radius);
  }

  long unit() {
    return unit;
  }

  private int radiusBits() {
    return radius == 0 ? 0 : Math.getExponent(radius) + 1;
  }

  /** Returns the finest unit worth keeping beside the radius. */
  private long finestUnit() {
    return radius == 0 ? NO_LIMIT : unit + radiusBits() - SPARE_BITS;
  }

  /** Returns |middle|/2^bitLength, at most 1, within the error that UPWARD covers. */
  private double leading() {
    int length = middle.bitLength();
    int dropped = Math.max(length - 62, 0);
    return scaled(Math.abs((double) shift(middle, -dropped).longValue()), dropped - length);
  }

  /** Returns the sum. */
  public Ball plus(Ball that) {
    return sum(that, false);
  }

  /** Returns the difference. */
  public Ball minus(Ball that) {
    return sum(that, true);
  }

  private Ball sum(Ball that, boolean subtract) {
    if (that.isZero()) {
      return this;
    }
    long finest = isZero() ? that.unit : Math.min(unit, that.unit);
    long fitting = Math.max(magnitude(), that.magnitude()) - precision;
    long common = Math.max(Math.max(finest, fitting), Math.max(finestUnit(), that.finestUnit()));
    BigInteger a = isZero() ? middle : shift(middle, unit - common);
    BigInteger b = shift(that.middle, that.unit - common);
    double error = scaled(radius, unit - common) + scaled(that.radius, that.unit - common);
    int lost = loss(middle, common - unit) + loss(that.middle, common - that.unit);
    return new Ball(subtract ? a.subtract(b) : a.add(b), error + lost, common, precision);
  }

  /** Returns the product. */
  public Ball times(Ball that) {
    if (isZero() || that.isZero()) {
      return of(0, precision);
    }
    BigInteger product = middle.multiply(that.middle);
    int length = middle.bitLength();
    int thatLength = that.middle.bitLength();
    int dropped = Math.max(product.bitLength() - precision, 0);
    if (radius != 0) {
      dropped =
          Math.max(dropped, radiusBits() + Math.max(thatLength, that.radiusBits()) - SPARE_BITS);
    }
    if (that.radius != 0) {
      dropped = Math.max(dropped, that.radiusBits() + length - SPARE_BITS);
    }
    double error = scaled(radius * that.radius, -dropped);
    if (radius != 0) {
      error += scaled(radius * that.leading(), (long) thatLength - dropped);
    }
    if (that.radius != 0) {
      error += scaled(that.radius * leading(), (long) length - dropped);
    }
    return truncated(product, unit + that.unit, unit + that.unit + dropped, error, precision);
  }

  /** Returns the product. */
  public Ball times(long factor) {
    return times(of(factor, precision));
  }

  /** Returns the product. */
  public Ball times(BigInteger factor) {
    return times(of(factor, precision));
  }

  /** Returns the quotient by a number whose leading bits are known. */
  public Ball over(Ball that) {
    if (that.isZero() || that.accuracy() < 3) {
      throw new ArithmeticException("the divisor may be zero");
    }
    if (isZero()) {
      return this;
    }
    int length = Math.max(middle.bitLength(), radiusBits());
    int thatLength = that.middle.bitLength();
    long known = Math.max(Math.min(accuracy(), that.accuracy()), 0);
    int wanted = (int) Math.min(precision, known + SPARE_BITS);
    int left = wanted + thatLength - length;
    BigInteger[] division =
        shift(middle, Math.max(left, 0)).divideAndRemainder(shift(that.middle, Math.max(-left, 0)));
    // |x/y − a/b| ≤ (r + |a/b| s)/(|b| − s) for |x − a| ≤ r and |y − b| ≤ s.
    double error = division[1].signum() == 0 ? 0 : 1;
    if (radius != 0 || that.radius != 0) {
      double b = that.leading();
      double r = scaled(radius, (long) wanted - length);
      double s = scaled(that.radius, (long) wanted - thatLength);
      error += (r + s * leading() / b) / (b - scaled(that.radius, -thatLength));
    }
    return new Ball(division[0], error, unit - that.unit - left, precision);
  }

  /** Returns the quotient. */
  public Ball over(long divisor) {
    if (radius == 0) {
      BigInteger[] division = middle.divideAndRemainder(BigInteger.valueOf(divisor));
      if (division[1].signum() == 0) {
        return new Ball(division[0], 0, unit, precision);
      }
    }
    return over(of(divisor, precision));
  }

  /** Returns the root of zero, or of a positive number whose leading bits are known. */
  public Ball sqrt() {
    if (isZero()) {
      return this;
    }
    if (middle.signum() < 0 || accuracy() < 3) {
      throw new ArithmeticException("the radicand may be negative");
    }
    int length = middle.bitLength();
    int wanted = (int) Math.min(precision, (long) accuracy() + SPARE_BITS);
    int left = Math.max(2 * wanted - length, 0);
    left += (int) ((unit - left) & 1);
    BigInteger square = middle.shiftLeft(left);
    BigInteger root = Integers.sqrt(square);
    // |√x − √a| ≤ |x − a|/√a, and √a ≥ 2^(bitLength − 1).
    double error = scaled(radius, (long) left - root.bitLength() + 1);
    int lost = radius == 0 && root.multiply(root).equals(square) ? 0 : 1;
    return new Ball(root, error + lost, (unit - left) / 2, precision);
  }

  /** Returns a power that is not negative; 0⁰ is 1. */
  public Ball pow(int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? of(1, precision) : this;
    }
    Ball half = pow(exponent / 2);
    Ball square = half.times(half);
    return exponent % 2 == 0 ? square : square.times(this);
  }

  /** Returns the negative. */
  public Ball negate() {
    return new Ball(middle.negate(), radius, unit, precision);
  }

  /** Returns this·2^power. */
  public Ball scalb(long power) {
    return new Ball(middle, radius, unit + power, precision);
  }

  /** Returns this ± 2^power. */
  public Ball widened(long power) {
    return plus(new Ball(BigInteger.ZERO, 1, power, precision));
  }

  /** Returns this·√(above/below), exactly if all three are exact and the result fits. */
  public Ball timesRoot(Ball above, Ball below) {
    if (radius != 0) {
      return times(above.over(below).sqrt());
    }
    Ball modulus = times(this).times(above).over(below).sqrt();
    return middle.signum() < 0 ? modulus.negate() : modulus;
  }
}
