package org.formfactor.exact.formula;

import java.math.BigInteger;
import java.util.List;
import org.formfactor.exact.number.Fraction;

/** constant · √radicand · k^power · the factors. */
record Product(Fraction constant, BigInteger radicand, int power, List<Factor> factors) {
  static final Product ZERO = new Product(Fraction.ZERO, BigInteger.ONE, 0, List.of());

  /**
   * A power of a polynomial in k².
   *
   * @param coefficients from the constant term up
   * @param exponent negative in the denominator
   */
  record Factor(List<Fraction> coefficients, int exponent) {}

  /** Returns this²·factor/k². */
  Product squaredOverKSquared(Fraction factor) {
    return new Product(
        constant.pow(2).times(Fraction.of(radicand)).times(factor),
        BigInteger.ONE,
        2 * power - 2,
        factors.stream().map(f -> new Factor(f.coefficients(), 2 * f.exponent())).toList());
  }
}
