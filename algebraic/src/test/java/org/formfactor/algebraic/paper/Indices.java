package org.formfactor.algebraic.paper;

import static org.formfactor.algebraic.paper.Fractions.factorial;
import static org.hipparchus.fraction.BigFraction.ONE;

import java.util.ArrayList;
import java.util.List;
import org.formfactor.algebraic.fock.MultipoleTerm;
import org.formfactor.algebraic.fock.Rank;
import org.hipparchus.fraction.BigFraction;

/** The paper's indices, and P from its definition as a derivative. */
record Indices(int n, int l, int n3, int l3, int l2) {
  /** Returns all that eq. 43 allows, up to a rank. */
  static List<Indices> upTo(int rank) {
    List<Indices> all = new ArrayList<>();
    for (int n = 0; n <= rank; n++) {
      for (int l = 0; l <= n; l++) {
        for (int n3 = 0; n3 <= rank; n3++) {
          for (int l3 = 0; l3 <= n3; l3++) {
            for (int l2 = 0; l2 <= l + l3 + 1; l2++) {
              all.add(new Indices(n, l, n3, l3, l2));
            }
          }
        }
      }
    }
    return all;
  }

  /** Returns those up to a rank that occur in the expansions. */
  static List<Indices> coupledUpTo(int rank) {
    return upTo(rank).stream()
        .filter(i -> i.l2 >= Math.abs(i.l - i.l3) && (i.l + i.l2 + i.l3) % 2 == 0)
        .toList();
  }

  MultipoleTerm term() {
    return new MultipoleTerm(Rank.of(n), l, Rank.of(n3), l3, l2);
  }

  /** Eq. A9. */
  BigFraction p(BigFraction u, BigFraction wSquared) {
    return derivatives(l - l2 + l3 + 1, u, wSquared, u.add(1))
        .multiply(u.pow(-l))
        .divide(factorial(n + l + 1).multiply(factorial(n3 + l3 + 1)));
  }

  /** Eq. A9 at k = 0, where w = (u+1)/2. */
  BigFraction pAtRest(BigFraction u) {
    return p(u, u.add(1).divide(2).pow(2));
  }

  /**
   * Returns ∂τ^(n−l) (u+τ)^(n+l+1) ∂t^(n₃−l₃) (1+t)^(n₃+l₃+1) ∂τ^order [c₀ + c₁(t+τ) +
   * (t+τ)²]^−(l₂+1) at t = τ = 0.
   */
  BigFraction derivatives(int order, BigFraction u, BigFraction c0, BigFraction c1) {
    Taylor inner =
        Taylor.polynomial(order + n - l + n3 - l3 + 1, c0, c1, ONE).pow(-l2 - 1).derivative(order);
    Taylor weight = Taylor.polynomial(n3 - l3 + 1, ONE, ONE).pow(n3 + l3 + 1);
    // The coefficient of τ^i in f(t+τ) is the i-th derivative of f at t, over i!.
    Taylor inTau =
        new Taylor(
            n - l + 1,
            i -> weight.times(inner.derivative(i)).derivativeAtZero(n3 - l3).divide(factorial(i)));
    return Taylor.polynomial(n - l + 1, u, ONE).pow(n + l + 1).times(inTau).derivativeAtZero(n - l);
  }
}
