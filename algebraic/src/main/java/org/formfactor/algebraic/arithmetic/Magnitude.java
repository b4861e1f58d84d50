package org.formfactor.algebraic.arithmetic;

/**
 * An upper bound fraction · 2^exponent on a size, of unlimited range. Every operation rounds up.
 *
 * @param fraction zero, or from 1 up to 2
 * @param exponent the power of two
 */
record Magnitude(double fraction, int exponent) {
  static final Magnitude ZERO = new Magnitude(0, Ball.ZERO_MAGNITUDE);

  /** Covers a rounding, and the 2^-48 by which a divisor from {@link #of} may be too large. */
  private static final double UP = 1 + 0x1p-40;

  /** Returns a bound on |value|, too large by less than 2^-48 of it. */
  static Magnitude of(BigFloat value) {
    BigFloat leading = value.round(50);
    double size = Math.abs((double) leading.mantissa().longValue());
    return normalised(size * (1 + 0x1p-50), leading.exponent());
  }

  private static Magnitude normalised(double size, int exponent) {
    int shift = Math.getExponent(size);
    return size == 0 ? ZERO : new Magnitude(Math.scalb(size, -shift), exponent + shift);
  }

  Magnitude add(Magnitude that) {
    int unit = Math.max(exponent, that.exponent);
    return normalised((inUnitsOf(unit) + that.inUnitsOf(unit)) * UP, unit);
  }

  Magnitude multiply(Magnitude that) {
    return normalised(fraction * that.fraction * UP, exponent + that.exponent);
  }

  /** Returns a bound on this / |divisor|. */
  Magnitude divide(BigFloat divisor) {
    Magnitude size = of(divisor);
    return normalised(fraction / size.fraction * UP, exponent - size.exponent);
  }

  Magnitude scalb(int power) {
    return fraction == 0 ? ZERO : new Magnitude(fraction, exponent + power);
  }

  /** Returns this / 2^unit, or 2^-500 if that is more and this is not zero. */
  double inUnitsOf(int unit) {
    return Math.scalb(fraction, Math.max(exponent - unit, -500));
  }
}
