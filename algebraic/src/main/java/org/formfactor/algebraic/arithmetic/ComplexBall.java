package org.formfactor.algebraic.arithmetic;

/**
 * A complex number whose parts lie in two balls.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record ComplexBall(Ball re, Ball im) {
  /** Returns a real number. */
  public static ComplexBall of(Ball re) {
    return new ComplexBall(re, re.precision().of(0));
  }

  /** Returns this + that. */
  public ComplexBall add(ComplexBall that) {
    return new ComplexBall(re.add(that.re), im.add(that.im));
  }

  /** Returns this · that. */
  public ComplexBall multiply(ComplexBall that) {
    return new ComplexBall(
        re.multiply(that.re).subtract(im.multiply(that.im)),
        re.multiply(that.im).add(im.multiply(that.re)));
  }

  /** Returns this · that. */
  public ComplexBall multiply(Ball that) {
    return new ComplexBall(re.multiply(that), im.multiply(that));
  }

  /** Returns this · that. */
  public ComplexBall multiply(long that) {
    return new ComplexBall(re.multiply(that), im.multiply(that));
  }

  /** Returns this · i^turns. */
  public ComplexBall rotate(int turns) {
    return switch (Math.floorMod(turns, 4)) {
      case 0 -> this;
      case 1 -> new ComplexBall(im.negate(), re);
      case 2 -> new ComplexBall(re.negate(), im.negate());
      default -> new ComplexBall(im, re.negate());
    };
  }

  /** Returns 1/this. */
  public ComplexBall reciprocal() {
    Ball norm = re.square().add(im.square());
    return new ComplexBall(re.divide(norm), im.divide(norm).negate());
  }

  /** Returns this². */
  public ComplexBall square() {
    return new ComplexBall(re.square().subtract(im.square()), re.multiply(im).scalb(1));
  }

  /** Returns this^power, for a power that is not negative. */
  public ComplexBall pow(int power) {
    if (power <= 1) {
      return power == 0 ? of(re.precision().of(1)) : this;
    }
    ComplexBall even = pow(power / 2).square();
    return power % 2 == 0 ? even : even.multiply(this);
  }
}
