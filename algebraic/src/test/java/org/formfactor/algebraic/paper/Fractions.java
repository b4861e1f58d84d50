package org.formfactor.algebraic.paper;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.hipparchus.fraction.BigFraction;

/** Special functions in exact fractions, each from its defining sum. */
final class Fractions {
  private Fractions() {}

  static BigFraction fraction(int integer) {
    return new BigFraction(integer);
  }

  static BigFraction fraction(int numerator, int denominator) {
    return new BigFraction(numerator, denominator);
  }

  static double toDouble(BigFraction value) {
    return decimal(value).doubleValue();
  }

  /** Returns factor · √square. */
  static double timesRoot(BigFraction factor, BigFraction square) {
    return decimal(factor).multiply(decimal(square).sqrt(MathContext.DECIMAL128)).doubleValue();
  }

  private static BigDecimal decimal(BigFraction value) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128);
  }

  static int sign(int power) {
    return power % 2 == 0 ? 1 : -1;
  }

  static BigFraction factorial(int n) {
    if (n < 0) {
      throw new ArithmeticException("factorial of " + n);
    }
    return rising(1, n);
  }

  /** Returns 1/n!, which is 0 for a negative n. */
  static BigFraction overFactorial(int n) {
    return n < 0 ? BigFraction.ZERO : factorial(n).reciprocal();
  }

  static BigFraction binomial(int n, int k) {
    return factorial(n).multiply(overFactorial(k)).multiply(overFactorial(n - k));
  }

  /** Returns Pochhammer's symbol. */
  static BigFraction rising(int first, int count) {
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < count; i++) {
      product = product.multiply(BigInteger.valueOf(first + i));
    }
    return new BigFraction(product);
  }

  static BigFraction product(BigFraction... factors) {
    BigFraction product = BigFraction.ONE;
    for (BigFraction factor : factors) {
      product = product.multiply(factor);
    }
    return product;
  }

  /** Returns pFq, for upper parameters of which one is not positive. */
  static BigFraction hypergeometric(int[] upper, int[] lower, BigFraction z) {
    BigFraction sum = BigFraction.ZERO;
    BigFraction term = BigFraction.ONE;
    for (int j = 0; ; j++) {
      sum = sum.add(term);
      for (int a : upper) {
        if (a + j == 0) {
          return sum;
        }
        term = term.multiply(a + j);
      }
      for (int b : lower) {
        term = term.divide(b + j);
      }
      term = term.multiply(z).divide(j + 1);
    }
  }

  /** Returns Gauss' ₂F₁. */
  static BigFraction gauss(int a, int b, int c, BigFraction z) {
    return hypergeometric(new int[] {a, b}, new int[] {c}, z);
  }

  /** Returns the Gegenbauer polynomial; 0 for a negative degree. */
  static BigFraction gegenbauer(int degree, int lambda, BigFraction x) {
    BigFraction sum = BigFraction.ZERO;
    for (int j = 0; 2 * j <= degree; j++) {
      sum =
          sum.add(
              product(
                  rising(lambda, degree - j).multiply(sign(j)),
                  overFactorial(j),
                  overFactorial(degree - 2 * j),
                  x.multiply(2).pow(degree - 2 * j)));
    }
    return sum;
  }
}
