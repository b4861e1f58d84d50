package org.formfactor.algebraic.fock;

import java.math.BigInteger;
import org.formfactor.algebraic.arithmetic.BigFloat;
import org.formfactor.api.Rational;

/**
 * The function (c₀ + c₁s + c₂s²)^−(L+1), which generates the Gegenbauer polynomials of eqs. A4 and
 * B1, and sums over its derivatives at s = 0.
 *
 * <p>With the quadratic written as (q₀ + q₁s + q₂s²)/scale in integers, the j-th derivative is
 * c₀^−(L+1) H(j)/q₀^j, where H(0) = 1 and H(j) = −(j+L) q₁ H(j−1) − (j−1)(j+2L) q₀q₂ H(j−2).
 */
final class QuadraticPower {
  /** The relative precision of a sum, and of the factors that are applied to it. */
  static final int BITS = 72;

  private final int multipole;
  private final Rational c0;
  private final BigFloat q0;
  private final BigFloat q1;
  private final BigFloat q0q2;

  /** Takes c₀ > 0 and c₂ ≥ 0. */
  QuadraticPower(Rational c0, Rational c1, Rational c2, int multipole) {
    this.multipole = multipole;
    this.c0 = c0;
    BigInteger scale = lcm(lcm(c0.denominator(), c1.denominator()), c2.denominator());
    q0 = integer(c0, scale);
    q1 = integer(c1, scale);
    q0q2 = q0.multiply(integer(c2, scale));
  }

  /**
   * Returns Σ weights[j] · (derivative of order first + j), within 2^-64 of itself.
   *
   * <p>A term passes through fewer than 8 roundings a step. The error is therefore below 16 · steps
   * · 2^-bits times the sum with every sign made positive. Once the precision holds that integer,
   * nothing is rounded at all, so the loop ends on a zero too.
   */
  BigFloat sumOfDerivatives(int first, BigInteger[] weights) {
    int steps = first + weights.length;
    int ceiling = numerator(first, weights, true, BITS).magnitude() + 1;
    int slack = Integer.SIZE - Integer.numberOfLeadingZeros(16 * steps);
    for (int bits = 2 * BITS + 2 * steps; ; bits *= 2) {
      BigFloat sum = numerator(first, weights, false, bits);
      if (bits > ceiling
          || (sum.signum() != 0 && sum.magnitude() > ceiling + slack - bits + BITS)) {
        BigFloat power = BigFloat.of(c0, 2 * BITS).pow(multipole + 1, BITS);
        return sum.divide(q0.pow(steps - 1, BITS).multiply(power), BITS);
      }
    }
  }

  /** Returns the integer Σ weights[j − first] H(j) q₀^(last − j), or its sum of moduli. */
  private BigFloat numerator(int first, BigInteger[] weights, boolean moduli, int bits) {
    BigFloat constant = q0.round(bits);
    BigFloat linear = (moduli ? q1.abs() : q1.negate()).round(bits);
    BigFloat quadratic = (moduli ? q0q2 : q0q2.negate()).round(bits);
    BigFloat previous = BigFloat.ZERO;
    BigFloat current = BigFloat.ONE;
    BigFloat sum = BigFloat.ZERO;
    for (int j = 0; j < first + weights.length; j++) {
      if (j >= first) {
        BigFloat weight = BigFloat.of(weights[j - first]).round(bits);
        sum = sum.multiply(constant).add(current.multiply(moduli ? weight.abs() : weight), bits);
      }
      BigFloat near = current.multiply(linear).multiply(j + 1L + multipole);
      BigFloat far = previous.multiply(quadratic).multiply(j * (j + 1L + 2L * multipole));
      previous = current;
      current = near.add(far, bits);
    }
    return sum;
  }

  private static BigFloat integer(Rational value, BigInteger scale) {
    return BigFloat.of(value.numerator().multiply(scale.divide(value.denominator())));
  }

  private static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.divide(a.gcd(b)).multiply(b);
  }
}
