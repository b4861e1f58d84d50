package org.formfactor.algebraic.fock;

import static org.formfactor.algebraic.fock.QuadraticPower.BITS;

import java.math.BigInteger;
import org.formfactor.algebraic.arithmetic.BigFloat;
import org.formfactor.api.Rational;

/** The sums over n₁ and n₂ in eqs. 33 and 38, before the appendix puts them in closed form. */
final class SeriesForm {
  private final MultipoleTerm term;
  private final Rational u;

  /** For n₁ from l to n: binomial(n−l, n−n₁) (−u)^n₁/(n₁+l+1)!, divided by {@link #unit}. */
  private final BigInteger[] weights;

  SeriesForm(MultipoleTerm term, Rational u) {
    this.term = term;
    this.u = u;
    int l = term.l();
    int degree = term.n().value() - l;
    weights = new BigInteger[degree + 1];
    weights[0] =
        Factorial.falling(degree + 2 * l + 1, degree).multiply(u.denominator().pow(degree));
    for (int i = 1; i <= degree; i++) {
      weights[i] =
          weights[i - 1]
              .multiply(u.numerator().multiply(BigInteger.valueOf(i - 1 - degree)))
              .divide(u.denominator().multiply(BigInteger.valueOf(i * (2L * l + 1 + i))));
    }
  }

  /** Returns the sum over n₁ in eq. 38, with −u for α/β, times (n−l)!. */
  BigFloat at(int n2) {
    return BigFloat.of(overN1(factorials(n2, n2), 0)).multiply(unit(), BITS);
  }

  /** Returns the double sum in eq. 33 up to n₂ = last ≥ l₂, divided by v^l₂ (n₃+l₃+1)!. */
  BigFloat upTo(int last, Rational vSquared) {
    int l2 = term.l2();
    BigInteger[] factorials = factorials(l2, last);
    BigInteger[] terms = new BigInteger[last - l2 + 1];
    BigInteger common = BigInteger.ONE;
    for (int n2 = last; n2 >= l2; n2--) {
      terms[n2 - l2] = overN1(factorials, n2 - l2).multiply(common);
      common = common.multiply(BigInteger.valueOf((n2 - l2) * (n2 + l2 + 1L)));
    }
    BigFloat denominator =
        Factorial.of(last - l2, last + l2 + 1, term.n3().value() + term.l3() + 1);
    // The derivative of order j of (1 − 2v cos θ₀ s + v²s²)^−(l₂+1) is j! v^j C_j(cos θ₀).
    return new QuadraticPower(Rational.ONE, Parameters.plus(u, -1), vSquared, l2)
        .sumOfDerivatives(0, terms)
        .multiply(unit())
        .divide(denominator, BITS);
  }

  private BigFloat unit() {
    int n = term.n().value();
    int l = term.l();
    BigFloat denominator =
        BigFloat.of(u.denominator()).pow(n - l, BITS).multiply(Factorial.of(n + l + 1));
    return BigFloat.of(u, 2 * BITS).negate().pow(l, BITS).divide(denominator, BITS);
  }

  private BigInteger overN1(BigInteger[] factorials, int offset) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < weights.length; i++) {
      sum = sum.add(weights[i].multiply(factorials[offset + i]));
    }
    return sum;
  }

  /** Returns (s+l₃+1)! (s−l₃)!/(s−n₃)! for every s = n₁ + n₂ with n₂ in a range; 0 below n₃. */
  private BigInteger[] factorials(int firstN2, int lastN2) {
    int n3 = term.n3().value();
    int l3 = term.l3();
    BigInteger[] values = new BigInteger[lastN2 - firstN2 + weights.length];
    for (int i = 0; i < values.length; i++) {
      int s = term.l() + firstN2 + i;
      if (s < n3) {
        values[i] = BigInteger.ZERO;
      } else if (s == n3 || i == 0) {
        values[i] =
            Factorial.falling(s + l3 + 1, s + l3 + 1).multiply(Factorial.falling(s - l3, n3 - l3));
      } else {
        values[i] =
            values[i - 1]
                .multiply(BigInteger.valueOf((s + l3 + 1L) * (s - l3)))
                .divide(BigInteger.valueOf(s - n3));
      }
    }
    return values;
  }
}
