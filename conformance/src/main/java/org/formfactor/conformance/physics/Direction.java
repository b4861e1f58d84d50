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
  private static final BigDecimal TWO = Big.of(2);

  /** Returns |k|, to the precision of {@link Big}. */
  public BigDecimal length() {
    return Big.root(transverseSquared().add(Big.of(z).pow(2)));
  }

  /** Tells whether |k| is exactly a double. */
  public boolean hasExactLength() {
    BigDecimal square = transverseSquared().add(Big.of(z).pow(2));
    return Big.of(length().doubleValue()).pow(2).compareTo(square) == 0;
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

  BigDecimal halfAngleCosineSquared() {
    return z < 0 ? smallerHalf() : BigDecimal.ONE.subtract(smallerHalf());
  }

  BigDecimal halfAngleSineSquared() {
    return z < 0 ? BigDecimal.ONE.subtract(smallerHalf()) : smallerHalf();
  }

  /** (1 − |cos θ|)/2, without the subtraction. */
  private BigDecimal smallerHalf() {
    BigDecimal k = length();
    return k.signum() == 0
        ? BigDecimal.ZERO
        : transverseSquared()
            .divide(TWO.multiply(k).multiply(k.add(Big.of(Math.abs(z)))), Big.PRECISION);
  }

  private BigDecimal transverseSquared() {
    return Big.of(x).pow(2).add(Big.of(y).pow(2));
  }
}
