package org.formfactor.exact.free;

import static org.formfactor.exact.number.Integers.binomial;
import static org.formfactor.exact.number.Integers.factorial;
import static org.formfactor.exact.number.Integers.rising;

import java.math.BigInteger;
import org.formfactor.api.Orbital;
import org.formfactor.exact.number.Ball;
import org.formfactor.exact.number.Fraction;

/** A radial function as monomials: R = N Σ c(j) r^(l+j) exp(−λr), by DLMF 18.5.12. */
record BoundState(int n, int l, Fraction exponent) {
  static BoundState of(Orbital orbital) {
    return new BoundState(
        orbital.n(), orbital.l(), Fraction.of(orbital.charge()).over(orbital.n()));
  }

  int nodes() {
    return n - l - 1;
  }

  /** Returns every c(j), for λ in the caller's unit. */
  Ball[] coefficients(Ball lambda) {
    Ball[] c = new Ball[nodes() + 1];
    Ball power = Ball.of(1, lambda.precision());
    for (int j = 0; j < c.length; j++) {
      BigInteger integer = binomial(nodes(), j).multiply(rising(2 * l + 2 + j, nodes() - j));
      c[j] = power.times(integer);
      power = power.times(lambda).times(-2);
    }
    return c;
  }

  /** Returns N², for λ in the caller's unit. */
  Ball normSquared(Ball lambda) {
    BigInteger factorials = factorial(n + l).multiply(factorial(nodes()));
    return lambda
        .scalb(1)
        .pow(2 * l + 3)
        .over(Ball.of(factorials, lambda.precision()).times(2L * n));
  }

  /** Returns about log₂(λ/k), for a positive k. */
  int smallness(Fraction k) {
    Fraction ratio = exponent.over(k);
    return ratio.numerator().bitLength() - ratio.denominator().bitLength();
  }
}
