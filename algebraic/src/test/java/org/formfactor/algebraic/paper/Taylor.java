package org.formfactor.algebraic.paper;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;

/** The first terms of a power series, exactly: the means of taking the paper's derivatives. */
final class Taylor {
  private final BigFraction[] terms;

  Taylor(int length, IntFunction<BigFraction> term) {
    terms = new BigFraction[length];
    Arrays.setAll(terms, term);
  }

  static Taylor polynomial(int length, BigFraction... coefficients) {
    return new Taylor(length, i -> i < coefficients.length ? coefficients[i] : BigFraction.ZERO);
  }

  Taylor times(Taylor that) {
    return new Taylor(
        Math.min(terms.length, that.terms.length), i -> convolution(that.terms, 0, i));
  }

  Taylor pow(int power) {
    Taylor result = polynomial(terms.length, BigFraction.ONE);
    for (int i = 0; i < Math.abs(power); i++) {
      result = times(result);
    }
    return power < 0 ? result.reciprocal() : result;
  }

  Taylor derivative(int order) {
    return new Taylor(
        terms.length - order, i -> terms[i + order].multiply(Fractions.rising(i + 1, order)));
  }

  BigFraction derivativeAtZero(int order) {
    return terms[order].multiply(Fractions.factorial(order));
  }

  /** Long division. */
  private Taylor reciprocal() {
    BigFraction[] quotient = new BigFraction[terms.length];
    for (int i = 0; i < terms.length; i++) {
      quotient[i] =
          (i == 0 ? BigFraction.ONE : convolution(quotient, 1, i).negate()).divide(terms[0]);
    }
    return polynomial(terms.length, quotient);
  }

  private BigFraction convolution(BigFraction[] other, int first, int power) {
    BigFraction sum = BigFraction.ZERO;
    for (int j = first; j <= power; j++) {
      sum = terms[j].isZero() ? sum : sum.add(terms[j].multiply(other[power - j]));
    }
    return sum;
  }
}
