package org.formfactor.algebraic.boundfree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import org.formfactor.algebraic.AlgebraicBackend;
import org.formfactor.api.Backend;
import org.formfactor.api.CoulombWave;
import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;
import org.formfactor.api.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ContinuumCurveTest {
  private final Backend backend = new AlgebraicBackend();

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/continuum.csv", numLinesToSkip = 1)
  void meetsTheReference(
      int n1,
      int l1,
      double z1,
      double energy,
      int l2,
      double z2,
      int multipole,
      double k,
      BigDecimal value) {
    Promise.assertKept(
        backend.continuum(Orbital.of(n1, l1, z1), CoulombWave.of(energy, l2, z2), multipole, k),
        value);
  }

  @Test
  void isExactlyOrthogonalToEveryBoundStateOfItsCharge() {
    Rational third = Rational.of(1, 3);
    for (int n = 1; n <= 10; n++) {
      for (int l = 0; l < n; l++) {
        CoulombWave wave = new CoulombWave(Rational.of(1, 7), l, third);
        assertThat(backend.continuum(new Orbital(n, l, third), wave, 0, 0))
            .isEqualTo(new Estimate(0, 0));
      }
    }
  }

  @Test
  void higherMultipolesVanishExactlyAtZeroMomentum() {
    assertThat(backend.continuum(Orbital.hydrogen(3, 1), CoulombWave.of(0.3, 2, 5), 1, 0))
        .isEqualTo(new Estimate(0, 0));
  }

  @Test
  void endsTheSearchAtAnAccidentalZero() {
    // For 2s with z1 = 2 the overlap is proportional to (z2 − 2) (2·energy + 2·z2 − 1).
    CoulombWave wave = new CoulombWave(Rational.of(1, 6), 0, Rational.of(1, 3));
    assertThat(backend.continuum(Orbital.of(2, 0, 2), wave, 0, 0))
        .isEqualTo(new Estimate(0, Double.MIN_VALUE));
  }

  @Test
  void refusesInputsPastTheLimits() {
    CoulombWave wave = CoulombWave.of(1, 1, 1);
    Orbital ground = Orbital.hydrogen(1, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> backend.prepareContinuum(Orbital.hydrogen(11, 0), wave, 1))
        .withMessageContaining("n1 must be at most 10");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> backend.prepareContinuum(ground, wave, 0))
        .withMessageContaining("multipole");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> backend.continuum(ground, wave, 1, 101))
        .withMessageContaining("k/z1 must be at most 100");
  }
}
