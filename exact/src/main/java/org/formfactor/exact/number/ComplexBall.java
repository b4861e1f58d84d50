package org.formfactor.exact.number;

import java.util.function.UnaryOperator;

/**
 * A rectangle that contains a complex number.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record ComplexBall(Ball re, Ball im) {
  /** Encloses a real number. */
  public static ComplexBall of(Ball re) {
    return new ComplexBall(re, Ball.of(0, re.precision()));
  }

  /** Encloses an integer. */
  public static ComplexBall of(long re, int precision) {
    return of(Ball.of(re, precision));
  }

  /** Tells whether the number is certainly zero. */
  public boolean isZero() {
    return re.isZero() && im.isZero();
  }

  /** Returns e such that the modulus is at most 2^e. */
  long magnitude() {
    return Math.max(re.magnitude(), im.magnitude()) + 1;
  }

  /** Returns the squared modulus. */
  public Ball norm() {
    return re.times(re).plus(im.times(im));
  }

  /** Returns the sum. */
  public ComplexBall plus(ComplexBall that) {
    return new ComplexBall(re.plus(that.re), im.plus(that.im));
  }

  /** Returns the difference. */
  public ComplexBall minus(ComplexBall that) {
    return new ComplexBall(re.minus(that.re), im.minus(that.im));
  }

  /** Returns the quotient. */
  public ComplexBall over(Ball divisor) {
    return new ComplexBall(re.over(divisor), im.over(divisor));
  }

  /** Returns the reciprocal. */
  public ComplexBall inverse() {
    return new ComplexBall(re, im.negate()).over(norm());
  }

  /** Applies a function to both parts. */
  ComplexBall map(UnaryOperator<Ball> function) {
    return new ComplexBall(function.apply(re), function.apply(im));
  }

  /** Returns the product. */
  public ComplexBall times(long factor) {
    return times(Ball.of(factor, re.precision()));
  }

  /** Returns the product. */
  public ComplexBall times(ComplexBall that) {
    return new ComplexBall(
        re.times(that.re).minus(im.times(that.im)), re.times(that.im).plus(im.times(that.re)));
  }

  /** Returns the product. */
  public ComplexBall times(Ball factor) {
    return new ComplexBall(re.times(factor), im.times(factor));
  }

  /** Returns this·i^power. */
  public ComplexBall timesI(int power) {
    return switch (Math.floorMod(power, 4)) {
      case 0 -> this;
      case 1 -> new ComplexBall(im.negate(), re);
      case 2 -> new ComplexBall(re.negate(), im.negate());
      default -> new ComplexBall(im, re.negate());
    };
  }

  /** Returns a power that is not negative. */
  public ComplexBall pow(int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? of(1, re.precision()) : this;
    }
    ComplexBall half = pow(exponent / 2);
    ComplexBall square = half.times(half);
    return exponent % 2 == 0 ? square : square.times(this);
  }
}
