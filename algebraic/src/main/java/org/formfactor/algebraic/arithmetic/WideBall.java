package org.formfactor.algebraic.arithmetic;

/**
 * A ball of any precision.
 *
 * @param midpoint the centre
 * @param size a bound on |midpoint|, kept because every operation needs it
 * @param radius the greatest distance from the centre
 * @param precision to which results are rounded
 */
record WideBall(BigFloat midpoint, Magnitude size, Magnitude radius, Precision precision)
    implements Ball {

  static WideBall of(BigFloat exact, Precision precision) {
    return new WideBall(exact, Magnitude.of(exact), Magnitude.ZERO, precision);
  }

  /**
   * Returns the ball around a midpoint that was rounded once and was off by {@code error} before.
   */
  private WideBall rounded(BigFloat result, Magnitude error) {
    Magnitude resultSize = Magnitude.of(result);
    // A zero must not keep an exponent, which products would drive out of range.
    BigFloat centre = result.signum() == 0 ? BigFloat.ZERO : result;
    return new WideBall(centre, resultSize, error.add(resultSize.scalb(-bits())), precision);
  }

  private int bits() {
    return precision.bits();
  }

  @Override
  public Ball add(Ball that) {
    WideBall other = (WideBall) that;
    return rounded(midpoint.add(other.midpoint, bits()), radius.add(other.radius));
  }

  @Override
  public Ball multiply(Ball that) {
    WideBall other = (WideBall) that;
    Magnitude error =
        size.multiply(other.radius).add(radius.multiply(other.size.add(other.radius)));
    return rounded(midpoint.multiply(other.midpoint, bits()), error);
  }

  @Override
  public Ball multiply(long that) {
    return multiply(of(BigFloat.of(that), precision));
  }

  @Override
  public Ball divide(Ball that) {
    WideBall other = (WideBall) that;
    if (!other.isAwayFromZero()) {
      throw new ArithmeticException("the divisor is not known to differ from zero");
    }
    // The divisor may be too large by a fraction δ ≤ 1/2, and 1/(1 − δ) ≤ 1 + 2δ.
    Magnitude delta = other.radius.divide(other.midpoint);
    Magnitude error = radius.add(size.multiply(delta)).divide(other.midpoint);
    return rounded(
        midpoint.divide(other.midpoint, bits()), error.add(error.multiply(delta).scalb(1)));
  }

  @Override
  public Ball divide(long that) {
    BigFloat divisor = BigFloat.of(that);
    return rounded(midpoint.divide(divisor, bits()), radius.divide(divisor));
  }

  private boolean isAwayFromZero() {
    return midpoint.signum() != 0 && radius.divide(midpoint).exponent() < -1;
  }

  @Override
  public Ball negate() {
    return new WideBall(midpoint.negate(), size, radius, precision);
  }

  @Override
  public Ball scalb(int power) {
    return new WideBall(midpoint.scalb(power), size.scalb(power), radius.scalb(power), precision);
  }

  @Override
  public Ball sqrt() {
    if (midpoint.signum() < 0 || !isAwayFromZero()) {
      throw new ArithmeticException("the radicand is not known to be positive");
    }
    BigFloat root = root(midpoint, bits());
    // |√x − √m| = |x − m| / (√x + √m).
    return rounded(root, radius.divide(root));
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
  public int magnitude() {
    return size.add(radius).exponent() + 1;
  }

  @Override
  public int radiusMagnitude() {
    return radius.exponent() + 1;
  }

  @Override
  public Ball widen(int power) {
    return new WideBall(midpoint, size, radius.add(new Magnitude(1, power)), precision);
  }

  @Override
  public NarrowBall narrow() {
    int unit = magnitude();
    return NarrowBall.rounded(midpoint.scalb(-unit).toDoubleDouble(), radius.inUnitsOf(unit), unit);
  }
}
