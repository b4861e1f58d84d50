package org.formfactor.exact.formula;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.formfactor.exact.number.Fraction;
import org.formfactor.exact.number.Integers;

/** A polynomial in x with integer coefficients. */
final class Polynomial {
  static final Polynomial ZERO = new Polynomial(new BigInteger[0]);

  private final BigInteger[] coefficients;

  private Polynomial(BigInteger[] coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1].signum() == 0) {
      length--;
    }
    this.coefficients = Arrays.copyOf(coefficients, length);
  }

  /** Takes the coefficients from the constant term up. */
  static Polynomial of(BigInteger... coefficients) {
    return new Polynomial(coefficients);
  }

  private static Polynomial build(int degree, IntFunction<BigInteger> coefficient) {
    BigInteger[] coefficients = new BigInteger[degree + 1];
    Arrays.setAll(coefficients, coefficient);
    return new Polynomial(coefficients);
  }

  /** Returns −1 for zero. */
  int degree() {
    return coefficients.length - 1;
  }

  BigInteger coefficient(int power) {
    return power < 0 || power > degree() ? BigInteger.ZERO : coefficients[power];
  }

  List<Fraction> fractions() {
    return Arrays.stream(coefficients).map(Fraction::of).toList();
  }

  Polynomial plus(Polynomial that) {
    return build(Math.max(degree(), that.degree()), i -> coefficient(i).add(that.coefficient(i)));
  }

  Polynomial times(BigInteger factor) {
    return build(degree(), i -> coefficients[i].multiply(factor));
  }

  Polynomial times(long factor) {
    return times(BigInteger.valueOf(factor));
  }

  /** Multiplies by x^power, which for a negative power must divide it. */
  Polynomial shifted(int power) {
    return build(degree() + power, i -> coefficient(i - power));
  }

  Polynomial squared() {
    return build(
        2 * degree(),
        i -> {
          BigInteger sum = BigInteger.ZERO;
          for (int j = Math.max(0, i - degree()); 2 * j < i; j++) {
            sum = sum.add(coefficients[j].multiply(coefficients[i - j]));
          }
          return sum.shiftLeft(1).add(i % 2 == 0 ? coefficients[i / 2].pow(2) : BigInteger.ZERO);
        });
  }

  /** Returns p(1 + x). */
  Polynomial atOnePlusX() {
    BigInteger[] c = coefficients.clone();
    for (int done = 0; done < degree(); done++) {
      for (int i = degree() - 1; i >= done; i--) {
        c[i] = c[i].add(c[i + 1]);
      }
    }
    return new Polynomial(c);
  }

  /** Returns p(x/scale) times the scale's numerator to the degree. */
  Polynomial stretched(Fraction scale) {
    return build(
        degree(),
        i ->
            scale
                .denominator()
                .pow(i)
                .multiply(scale.numerator().pow(degree() - i))
                .multiply(coefficients[i]));
  }

  /** Returns the highest power of x that divides a polynomial other than zero. */
  int order() {
    int order = 0;
    while (coefficients[order].signum() == 0) {
      order++;
    }
    return order;
  }

  /** Returns the greatest common divisor of the coefficients, with the sign of the leading one. */
  BigInteger content() {
    BigInteger common = Arrays.stream(coefficients).reduce(BigInteger.ZERO, BigInteger::gcd);
    return Integers.times(common, coefficients[degree()].signum());
  }

  /** Divides by a common divisor of the coefficients. */
  Polynomial over(BigInteger divisor) {
    return build(degree(), i -> coefficients[i].divide(divisor));
  }

  /** Returns the quotient by qx − p, for the root p/q, if there is no remainder. */
  Optional<Polynomial> overLinear(Fraction root) {
    BigInteger[] quotient = new BigInteger[degree()];
    BigInteger rest = coefficients[degree()];
    for (int i = degree() - 1; i >= 0; i--) {
      BigInteger[] division = rest.divideAndRemainder(root.denominator());
      if (division[1].signum() != 0) {
        return Optional.empty();
      }
      quotient[i] = division[0];
      rest = coefficients[i].add(division[0].multiply(root.numerator()));
    }
    return rest.signum() == 0 ? Optional.of(new Polynomial(quotient)) : Optional.empty();
  }
}
