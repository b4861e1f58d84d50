package org.formfactor.algebraic.boundfree;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An immutable polynomial with integer coefficients in a few variables, of degree below 251. */
final class Polynomial {
  static final Polynomial ZERO = new Polynomial(new HashMap<>());
  static final Polynomial ONE = ZERO.add(1);

  /** Not a power of two, with which the hash codes of monomials would collide. */
  private static final int RADIX = 251;

  /** Coefficients by monomial, whose exponents are the digits of a long. */
  private final Map<Long, BigInteger> terms;

  /**
   * One of the variables.
   *
   * @param place the place value of its exponent in a monomial
   */
  record Variable(long place) {
    /** Returns the variable of an index from 0 to 6. */
    static Variable number(int index) {
      return new Variable(BigInteger.valueOf(RADIX).pow(index).longValueExact());
    }

    Polynomial pow(int power) {
      Map<Long, BigInteger> terms = new HashMap<>();
      terms.put(monomial(power), BigInteger.ONE);
      return new Polynomial(terms);
    }

    Polynomial times(long factor) {
      return pow(1).multiply(factor);
    }

    private long monomial(int power) {
      return power * place;
    }

    private int powerIn(long monomial) {
      return (int) (monomial / place % RADIX);
    }
  }

  private Polynomial(Map<Long, BigInteger> terms) {
    terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    this.terms = terms;
  }

  Polynomial add(Polynomial that) {
    Map<Long, BigInteger> sum = new HashMap<>(terms);
    that.terms.forEach((monomial, value) -> sum.merge(monomial, value, BigInteger::add));
    return new Polynomial(sum);
  }

  Polynomial add(long constant) {
    Map<Long, BigInteger> sum = new HashMap<>(terms);
    sum.merge(0L, BigInteger.valueOf(constant), BigInteger::add);
    return new Polynomial(sum);
  }

  Polynomial multiply(Polynomial that) {
    Map<Long, BigInteger> product = new HashMap<>();
    terms.forEach(
        (left, a) ->
            that.terms.forEach(
                (right, b) -> product.merge(left + right, a.multiply(b), BigInteger::add)));
    return new Polynomial(product);
  }

  Polynomial multiply(BigInteger factor) {
    Map<Long, BigInteger> product = new HashMap<>(terms);
    product.replaceAll((monomial, value) -> value.multiply(factor));
    return new Polynomial(product);
  }

  Polynomial multiply(long factor) {
    return multiply(BigInteger.valueOf(factor));
  }

  Polynomial pow(int power) {
    return power == 0 ? ONE : pow(power - 1).multiply(this);
  }

  /** Returns the coefficients of the powers of one variable, lowest first. */
  List<Polynomial> coefficients(Variable variable) {
    List<Map<Long, BigInteger>> groups = new ArrayList<>();
    terms.forEach(
        (monomial, value) -> {
          int power = variable.powerIn(monomial);
          while (groups.size() <= power) {
            groups.add(new HashMap<>());
          }
          groups.get(power).put(monomial - variable.monomial(power), value);
        });
    return groups.stream().map(Polynomial::new).toList();
  }

  /** Returns this with a variable replaced. */
  Polynomial substitute(Variable variable, Polynomial value) {
    List<Polynomial> coefficients = coefficients(variable);
    Polynomial sum = ZERO;
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      sum = sum.multiply(value).add(coefficients.get(power));
    }
    return sum;
  }

  /** Returns this / variable^power, which must be a polynomial. */
  Polynomial divide(Variable variable, int power) {
    Map<Long, BigInteger> quotient = new HashMap<>();
    terms.forEach(
        (monomial, value) -> {
          if (variable.powerIn(monomial) < power) {
            throw new ArithmeticException("the division leaves a remainder");
          }
          quotient.put(monomial - variable.monomial(power), value);
        });
    return new Polynomial(quotient);
  }

  BigInteger constantTerm() {
    return terms.getOrDefault(0L, BigInteger.ZERO);
  }
}
