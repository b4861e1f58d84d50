package org.formfactor.exact.number;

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
      return exponent == 0 ? of(Ball.of(1, re.precision())) : this;
    }
    ComplexBall half = pow(exponent / 2);
    ComplexBall square = half.times(half);
    return exponent % 2 == 0 ? square : square.times(this);
  }
}
