package org.formfactor.algebraic.fock;

/**
 * A complex value.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
  static final Complex ZERO = new Complex(0, 0);

  /** Stores −0 as 0, so that equal numbers are equal records. */
  public Complex {
    re += 0.0;
    im += 0.0;
  }

  /** Returns the modulus. */
  public double abs() {
    return Math.hypot(re, im);
  }

  Complex plus(Complex that) {
    return new Complex(re + that.re, im + that.im);
  }

  Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  Complex times(Complex that) {
    return new Complex(re * that.re - im * that.im, re * that.im + im * that.re);
  }

  /** Returns this · i^power. */
  Complex turned(int power) {
    return switch (power & 3) {
      case 0 -> this;
      case 1 -> new Complex(-im, re);
      case 2 -> new Complex(-re, -im);
      default -> new Complex(im, -re);
    };
  }
}
