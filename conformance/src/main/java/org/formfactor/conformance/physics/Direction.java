package org.formfactor.conformance.physics;

import java.math.BigDecimal;

/**
 * The direction of a vector k. The zero vector points along z.
 *
 * @param x the first component
 * @param y the second
 * @param z the third
 */
public record Direction(double x, double y, double z) {
  /** Numbers in the ratio of cos²(θ/2) to sin²(θ/2). */
  record HalfAngle(BigDecimal cos2, BigDecimal sin2) {}

  /** Returns |k|: exactly if it is a double, else to the precision of {@link Big}. */
  public BigDecimal length() {
    BigDecimal root = Big.root(lengthSquared());
    BigDecimal nearest = Big.of(root.doubleValue());
    return nearest.pow(2).compareTo(lengthSquared()) == 0 ? nearest : root;
  }

  /** Tells whether |k| is exactly a double. */
  public boolean hasExactLength() {
    return Big.of(length().doubleValue()).pow(2).compareTo(lengthSquared()) == 0;
  }

  /** Returns exp(imφ). */
  public Complex phase(int m) {
    if (x == 0 && y == 0) {
      return Complex.ONE;
    }
    BigDecimal re = BigDecimal.ONE;
    BigDecimal im = BigDecimal.ZERO;
    BigDecimal stepRe = Big.of(x);
    BigDecimal stepIm = Big.of(m < 0 ? -y : y);
    for (int i = 0; i < Math.abs(m); i++) {
      BigDecimal next = re.multiply(stepRe).subtract(im.multiply(stepIm), Big.PRECISION);
      im = re.multiply(stepIm).add(im.multiply(stepRe), Big.PRECISION);
      re = next;
    }
    BigDecimal size = Big.root(re.pow(2).add(im.pow(2)));
    return new Complex(
        re.divide(size, Big.PRECISION).doubleValue(), im.divide(size, Big.PRECISION).doubleValue());
  }

  /** Returns the half-angle without a division, so that it is exact whenever the length is. */
  HalfAngle halfAngle() {
    if (x == 0 && y == 0 && z == 0) {
      return new HalfAngle(BigDecimal.ONE, BigDecimal.ZERO);
    }
    BigDecimal larger = length().add(Big.of(Math.abs(z))).pow(2);
    return z < 0
        ? new HalfAngle(transverseSquared(), larger)
        : new HalfAngle(larger, transverseSquared());
  }

  private BigDecimal lengthSquared() {
    return transverseSquared().add(Big.of(z).pow(2));
  }

  private BigDecimal transverseSquared() {
    return Big.of(x).pow(2).add(Big.of(y).pow(2));
  }
}
