package org.formfactor.algebraic.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.formfactor.algebraic.paper.Fractions.fraction;
import static org.hipparchus.fraction.BigFraction.ONE;
import static org.hipparchus.fraction.BigFraction.ZERO;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Appendix D, in exact fractions, with P from eq. A9. */
class RecurrencesTest {
  private static final BigFraction U = fraction(5, 3);
  private static final BigFraction W = fraction(3, 2);
  private static final List<Indices> ALL = Indices.upTo(2);
  private static final Map<Indices, BigFraction> KNOWN = new HashMap<>();

  /** The operators are linear, so it is enough that they agree on every power of t. */
  @Test
  void eqD1HoldsWithoutW() {
    for (int n3 = 1; n3 <= 5; n3++) {
      for (int l3 = 0; l3 < n3; l3++) {
        for (int power = 0; power <= n3 - l3; power++) {
          assertThat(defectOfD1(n3, l3, power, ONE)).isEqualTo(ZERO);
        }
      }
    }
  }

  @Test
  void eqD1AsPrintedFails() {
    assertThat(defectOfD1(1, 0, 0, W)).isEqualTo(W.subtract(1));
  }

  @Test
  void eqD2InTheFinalState() {
    for (Indices i : ALL) {
      if (i.l3() > 0 && i.l2() <= i.l() + i.l3()) {
        Indices lower = new Indices(i.n(), i.l(), i.n3(), i.l3() - 1, i.l2());
        assertThat(
                p(i, 0, 0)
                    .multiply(i.n3() + i.l3() + 1)
                    .subtract(p(i, 0, -1).multiply(i.n3() - i.l3())))
            .as("%s", i)
            .isEqualTo(p(lower, 0, 0).subtract(p(lower, 0, -1)));
      }
    }
  }

  @Test
  void eqD2InTheInitialState() {
    for (Indices i : ALL) {
      if (i.l() > 0 && i.l2() <= i.l() + i.l3()) {
        Indices lower = new Indices(i.n(), i.l() - 1, i.n3(), i.l3(), i.l2());
        assertThat(
                p(i, 0, 0)
                    .multiply(i.n() + i.l() + 1)
                    .subtract(p(i, -1, 0).multiply(i.n() - i.l())))
            .as("%s", i)
            .isEqualTo(p(lower, 0, 0).subtract(p(lower, -1, 0)));
      }
    }
  }

  @Test
  void eqD4() {
    for (Indices i : ALL) {
      if (i.l2() <= i.l() + i.l3()) {
        int up = i.n() + i.l() + 2;
        int down = i.n() - i.l();
        Indices next = new Indices(i.n(), i.l(), i.n3(), i.l3(), i.l2() + 1);
        BigFraction left =
            p(i, 1, 0)
                .multiply(up)
                .add(p(i, -1, 0).multiply(down))
                .subtract(p(i, 0, 0).multiply(2 * (i.n() + 1)));
        BigFraction middle = U.multiply(i.n3() + i.l2() + 2).subtract(i.n() + 1).multiply(2);
        BigFraction right =
            p(next, 1, 0)
                .multiply(ONE.subtract(U).multiply(up))
                .add(p(next, -1, 0).multiply(U.add(1).multiply(down)))
                .add(p(next, 0, 0).multiply(middle))
                .subtract(p(next, 0, 1).multiply(U.multiply(2 * (i.n3() + i.l3() + 2))));
        assertThat(left).as("%s", i).isEqualTo(right.multiply(i.l2() + 1));
      }
    }
  }

  @Test
  void eqD5() {
    for (Indices i : ALL) {
      BigFraction sum =
          p(i, 0, 1)
              .multiply(U.multiply(i.n3() + i.l3() + 2))
              .add(p(i, 0, -1).multiply(U.multiply(i.n3() - i.l3())))
              .subtract(p(i, 1, 0).multiply(i.n() + i.l() + 2))
              .subtract(p(i, -1, 0).multiply(i.n() - i.l()))
              .add(
                  p(i, 0, 0)
                      .multiply(fraction(i.n() + 1).subtract(U.multiply(i.n3() + 1)).multiply(2)));
      assertThat(sum).as("%s", i).isEqualTo(ZERO);
    }
  }

  /** Returns P with n and n₃ shifted. A rank below its l comes only with the coefficient 0. */
  private static BigFraction p(Indices i, int step, int step3) {
    Indices shifted = new Indices(i.n() + step, i.l(), i.n3() + step3, i.l3(), i.l2());
    return shifted.n() < i.l() || shifted.n3() < i.l3()
        ? ZERO
        : KNOWN.computeIfAbsent(shifted, at -> at.p(U, W.pow(2)));
  }

  /** Returns the left side of eq. D1 less its right side, applied to t^power at t = 0. */
  private static BigFraction defectOfD1(int n3, int l3, int power, BigFraction w) {
    int order = n3 - l3;
    Taylor f = new Taylor(order + 1, i -> i == power ? ONE : ZERO);
    Taylor plain = Taylor.polynomial(order + 1, ONE, ONE).pow(n3 + l3).times(f);
    Taylor base = Taylor.polynomial(order + 1, ONE, w);
    Taylor scaled = base.pow(n3 + l3).times(f);
    return plain
        .derivativeAtZero(order - 1)
        .multiply(order)
        .add(scaled.derivativeAtZero(order))
        .subtract(scaled.derivativeAtZero(order - 1).multiply(n3 + l3 + 1))
        .subtract(base.pow(n3 + l3 + 1).times(f.derivative(1)).derivativeAtZero(order - 1));
  }
}
