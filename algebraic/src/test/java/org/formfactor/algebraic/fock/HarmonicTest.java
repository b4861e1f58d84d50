package org.formfactor.algebraic.fock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.formfactor.api.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HarmonicTest {
  @Test
  void theRankIsThePrincipalNumberMinusOne() {
    assertThat(Rank.ofPrincipal(2)).isEqualTo(Rank.of(1)).hasSameHashCodeAs(Rank.of(1));
    assertThat(Rank.of(2)).isNotEqualTo(Rank.ofPrincipal(2));
    assertThat(Rank.of(4).principalNumber()).isEqualTo(5);
    assertThat(Harmonic.of(State.hydrogen(3, 2, -1))).isEqualTo(new Harmonic(Rank.of(2), 2, -1));
  }

  /** Near the poles the usual recurrence loses four digits at this rank. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-5, 0.003, 0.02, 1, 1.5})
  void zonalHarmonicsAreSines(double angle) {
    Harmonic zonal = new Harmonic(Rank.of(99), 0, 0);
    double expected = Math.sin(100 * angle) / (10 * Math.sin(angle));
    for (int pole : new int[] {1, -1}) {
      Complex c = zonal.c(new Vector4(0, Math.sin(angle), 0, pole * Math.cos(angle)));
      assertThat(c.re()).isCloseTo(pole * expected, within(1e-13));
    }
  }

  @Test
  void theSquaresOfOneRankSumToAConstant() {
    Vector4 point = new Vector4(0.3, -0.8, 0.1, -0.5);
    double sum = 0;
    for (int l = 0; l < 100; l++) {
      for (int m = -l; m <= l; m++) {
        sum += Math.pow(new Harmonic(Rank.of(99), l, m).y(point).abs(), 2);
      }
    }
    assertThat(sum * 2 * Math.PI * Math.PI / (100 * 100)).isCloseTo(1, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, 0x1p-600, 0x1p1021})
  void onlyTheDirectionCounts(double s) {
    Harmonic h = new Harmonic(Rank.of(5), 3, -2);
    assertThat(h.c(new Vector4(5 * s, -7 * s, 6 * s, 4 * s)))
        .isEqualTo(h.c(new Vector4(5, -7, 6, 4)));
  }

  @Test
  void refusalsNameTheCondition() {
    assertRefused(() -> Rank.of(-1), "a rank must be between 0 and 999, not -1");
    assertRefused(() -> Rank.of(1000), "a rank must be between 0 and 999, not 1000");
    assertRefused(
        () -> Rank.ofPrincipal(0), "a principal number must be between 1 and 1000, not 0");
    assertRefused(
        () -> new Harmonic(Rank.ofPrincipal(2), 2, 0),
        "l must be between 0 and the rank 1 (principal number 2), not 2");
    assertRefused(() -> new Harmonic(Rank.of(2), 1, -2), "m must be between -l and l, not -2");
    assertRefused(() -> new Vector3(0, Double.NaN, 0), "y must be a finite number, not NaN");
    assertRefused(
        () -> new Harmonic(Rank.of(0), 0, 0).y(new Vector4(0, 0, 0, 0)),
        "a point on the hypersphere must not be the zero vector");
  }

  static void assertRefused(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessage(message);
  }
}
