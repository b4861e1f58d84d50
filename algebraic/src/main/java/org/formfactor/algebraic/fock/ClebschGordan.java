package org.formfactor.algebraic.fock;

import static org.formfactor.algebraic.fock.QuadraticPower.BITS;

import org.formfactor.algebraic.arithmetic.BigFloat;

/** The coupling of two angular momenta. */
final class ClebschGordan {
  private ClebschGordan() {}

  /** Returns ⟨l1 m1 l2 m2|l m1+m2⟩ for a triangle, with Racah's sum taken in integers. */
  static double of(int l1, int m1, int l2, int m2, int l) {
    int a = l1 + l2 - l;
    int b = l1 - m1;
    int c = l2 + m2;
    int d = l - l2 + m1;
    int e = l - l1 - m2;
    int first = Math.max(0, -Math.min(d, e));
    int last = Math.min(a, Math.min(b, c));
    BigFloat term = BigFloat.of(first % 2 == 0 ? 1 : -1);
    BigFloat sum = term;
    for (long z = first; z < last; z++) {
      term = term.multiply((z - a) * (b - z) * (c - z));
      sum = sum.multiply((z + 1) * (d + z + 1) * (e + z + 1)).add(term);
    }
    int m = m1 + m2;
    return Factorial.of(a, b + d, c + e, l1 + m1, b, c, l2 - m2, l + m, l - m)
        .multiply(2L * l + 1)
        .divide(Factorial.of(l1 + l2 + l + 1), BITS)
        .sqrt(BITS)
        .multiply(sum)
        .divide(Factorial.of(a - first, b - first, c - first, last, d + last, e + last), BITS)
        .doubleValue();
  }
}
