package org.formfactor.algebraic.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.formfactor.algebraic.paper.Fractions.binomial;
import static org.formfactor.algebraic.paper.Fractions.factorial;
import static org.formfactor.algebraic.paper.Fractions.fraction;
import static org.formfactor.algebraic.paper.Fractions.hypergeometric;
import static org.formfactor.algebraic.paper.Fractions.overFactorial;
import static org.formfactor.algebraic.paper.Fractions.product;

import java.util.List;
import org.formfactor.algebraic.fock.Scales;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** P as a derivative (eq. A9) and as a sum (appendix B), and its symmetry. */
class GegenbauerSumTest {
  private static final BigFraction U = fraction(7, 2);
  private static final BigFraction W = fraction(15, 4);
  private static final List<Indices> ALL = Indices.upTo(3);
  private static final Indices SAMPLE = new Indices(2, 1, 3, 2, 1);

  @Test
  void eqsB2AndB3AreEqA9() {
    BigFraction xi = U.add(1).divide(W.multiply(-2));
    for (Indices i : ALL) {
      BigFraction sum = BigFraction.ZERO;
      for (int q = 0; q <= lastQ(i); q++) {
        int degree = i.l() - i.l2() + i.l3() + q + 1;
        sum = sum.add(product(W.pow(-q), b3(i, q), Fractions.gegenbauer(degree, i.l2() + 1, xi)));
      }
      BigFraction b2 = product(U.pow(i.l() + 1), W.pow(-i.l() - i.l2() - i.l3() - 3), sum);
      assertThat(b2).as("%s", i).isEqualTo(i.p(U, W.pow(2)));
    }
  }

  /** By eq. A10, the scales 7 and 2 and the shift 12 give w = 15/4. */
  @Test
  void eqsA9AndA10AreTheLibrarysP() {
    for (Indices i : ALL) {
      double p = Fractions.toDouble(i.p(U, W.pow(2)));
      assertThat(i.term().p(3.5, 3.75).value()).as("%s", i).isCloseTo(p, within(Math.ulp(p)));
      assertThat(i.term().p(Scales.of(7, 2), 12).value()).isCloseTo(p, within(Math.ulp(p)));
    }
  }

  @Test
  void eqB4() {
    for (Indices i : ALL) {
      int degree3 = i.n3() - i.l3();
      for (int q = 0; q <= degree3; q++) {
        BigFraction b4 =
            product(
                binomial(degree3, q),
                factorial(i.l() - i.l2() + i.l3() + q + 1),
                overFactorial(2 * i.l3() + q + 1),
                overFactorial(2 * i.l() + 1),
                hypergeometric(
                    new int[] {-q, i.l() - i.n(), -q - 2 * i.l3() - 1},
                    new int[] {2 * i.l() + 2, degree3 - q + 1},
                    U.negate()));
        assertThat(b4).as("%s, q = %d", i, q).isEqualTo(b3(i, q));
      }
    }
  }

  @Test
  void correction5Holds() {
    for (Indices i : ALL) {
      for (int q = i.n3() - i.l3() + 1; q <= lastQ(i); q++) {
        assertThat(b5(i, q, 2 * i.l() + 2 + q - i.n3() + i.l3()))
            .as("%s, q = %d", i, q)
            .isEqualTo(b3(i, q));
      }
    }
  }

  @Test
  void correction5AsPrintedFails() {
    Indices i = new Indices(2, 0, 1, 0, 0);
    assertThat(b3(i, 2)).isEqualTo(fraction(91, 4));
    assertThat(b5(i, 2, 2 * i.l() + 2)).isEqualTo(fraction(231, 8));
  }

  @Test
  void correction4Holds() {
    for (Indices i : Indices.upTo(2)) {
      // Eq. A11 at any w, and eq. 50 at k = 0.
      for (BigFraction w : List.of(W, U.add(1).divide(2))) {
        assertThat(swapped(i, w).multiply(U.pow(-i.l2() - 1)))
            .as("%s", i)
            .isEqualTo(i.p(U, w.pow(2)));
      }
    }
  }

  @Test
  void correction4AsPrintedFails() {
    Indices i = SAMPLE;
    for (BigFraction w : List.of(W, U.add(1).divide(2))) {
      BigFraction printed = swapped(i, w).multiply(U.pow(i.n() + i.n3() + 2 * i.l3() + 2));
      assertThat(printed.divide(i.p(U, w.pow(2)))).isEqualTo(U.pow(13));
    }
  }

  private static BigFraction swapped(Indices i, BigFraction w) {
    return new Indices(i.n3(), i.l3(), i.n(), i.l(), i.l2()).p(U.reciprocal(), w.divide(U).pow(2));
  }

  private static int lastQ(Indices i) {
    return i.n() + i.n3() - i.l() - i.l3();
  }

  private static BigFraction b3(Indices i, int q) {
    BigFraction sum = BigFraction.ZERO;
    for (int m = 0; m <= q; m++) {
      sum =
          sum.add(
              product(
                  binomial(i.n() - i.l(), m),
                  binomial(i.n3() - i.l3(), q - m),
                  overFactorial(2 * i.l() + 1 + m),
                  overFactorial(2 * i.l3() + q + 1 - m),
                  U.pow(m)));
    }
    return sum.multiply(factorial(i.l() - i.l2() + i.l3() + q + 1));
  }

  private static BigFraction b5(Indices i, int q, int lowerParameter) {
    int excess = q - i.n3() + i.l3();
    return product(
        binomial(i.n() - i.l(), excess),
        factorial(i.l() - i.l2() + i.l3() + q + 1),
        overFactorial(2 * i.l() + excess + 1),
        overFactorial(i.n3() + i.l3() + 1),
        U.pow(excess),
        hypergeometric(
            new int[] {q - lastQ(i), i.l3() - i.n3(), -i.l3() - i.n3() - 1},
            new int[] {lowerParameter, excess + 1},
            U.negate()));
  }
}
