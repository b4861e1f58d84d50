package org.formfactor.algebraic.fock;

import static org.formfactor.algebraic.fock.QuadraticPower.BITS;

import java.math.BigInteger;
import org.formfactor.algebraic.arithmetic.BigFloat;
import org.formfactor.api.Rational;

/**
 * The derivatives in eqs. A8 and A9, as the sum B2 at any u and w. The two equations differ only in
 * the order of the innermost derivative.
 */
final class DerivativeForm {
  private DerivativeForm() {}

  /** Returns P of eq. A9. */
  static BigFloat p(MultipoleTerm term, Rational u, Rational wSquared) {
    return withOrder(term.l() - term.l2() + term.l3() + 1, term, u, wSquared);
  }

  /** Returns S_n of eq. A8, divided by v^l₂ (n₃+l₃+1)!. */
  static BigFloat s(MultipoleTerm term, Parameters at) {
    BigFloat s =
        withOrder(term.l() - term.l2() + term.l3(), term, at.u(), at.wSquared())
            .divide(BigFloat.of(at.u(), BITS), BITS);
    return (term.n3().value() + term.l2()) % 2 == 0 ? s : s.negate();
  }

  private static BigFloat withOrder(int order, MultipoleTerm term, Rational u, Rational wSquared) {
    int l = term.l();
    BigFloat denominator =
        BigFloat.of(u.denominator())
            .pow(term.n().value() - l, BITS)
            .multiply(Factorial.of(term.n().value() + l + 1, term.n3().value() + term.l3() + 1));
    return new QuadraticPower(wSquared, Parameters.plus(u, 1), Rational.ONE, term.l2())
        .sumOfDerivatives(order, laguerreProduct(term, u))
        .multiply(BigFloat.of(u, 2 * BITS).pow(l + 1, BITS))
        .divide(denominator, BITS);
  }

  /**
   * Returns C_q(u) of eq. B3 without its factorial in q, times (n+l+1)! (n₃+l₃+1)! and the power
   * n−l of u's denominator, which makes it an integer.
   *
   * <p>It is c = Σ X(m) Y(j) over m + j = q, where m (m+2l+1) X(m) = u (n−l−m+1) X(m−1), and Y is
   * the same with n₃, l₃ and u = 1. The sums with the weights m, j and mj close the recurrence in
   * q, so no double sum is needed. Every division is exact.
   */
  private static BigInteger[] laguerreProduct(MultipoleTerm term, Rational u) {
    int degree = term.n().value() - term.l();
    int degree3 = term.n3().value() - term.l3();
    int a = 2 * term.l() + 1;
    int a3 = 2 * term.l3() + 1;
    BigInteger[] c = new BigInteger[degree + degree3 + 1];
    c[0] =
        Factorial.falling(a + degree, degree)
            .multiply(Factorial.falling(a3 + degree3, degree3))
            .multiply(u.denominator().pow(degree));
    BigInteger m = BigInteger.ZERO;
    BigInteger j = BigInteger.ZERO;
    BigInteger mj = BigInteger.ZERO;
    for (int q = 1; q < c.length; q++) {
      mj =
          times(u, step(degree, j, mj))
              .add(step(degree3, m, mj))
              .divide(BigInteger.valueOf(q + a + a3));
      m = times(u, step(degree, c[q - 1], m)).add(mj).divide(BigInteger.valueOf(q + a));
      j = step(degree3, c[q - 1], j).add(mj).divide(BigInteger.valueOf(q + a3));
      c[q] = m.add(j).divide(BigInteger.valueOf(q));
    }
    return c;
  }

  private static BigInteger step(int degree, BigInteger plain, BigInteger weighted) {
    return plain.multiply(BigInteger.valueOf(degree)).subtract(weighted);
  }

  private static BigInteger times(Rational u, BigInteger value) {
    return value.multiply(u.numerator()).divide(u.denominator());
  }
}
