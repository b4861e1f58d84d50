package org.formfactor.algebraic.boundfree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.formfactor.algebraic.AlgebraicBackend;
import org.formfactor.api.Backend;
import org.formfactor.api.CoulombWave;
import org.formfactor.api.Orbital;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class IonizationCurveTest {
  /** 1e-13, for references that are themselves computed in doubles. */
  private static final double PERCENT = 1e-11;

  private final Backend backend = new AlgebraicBackend();

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/ionization.csv", numLinesToSkip = 1)
  void meetsTheReference(int n1, int l1, double z, double energy, double k, BigDecimal value) {
    Promise.assertKept(backend.ionization(Orbital.of(n1, l1, z), energy, k), value);
  }

  @ParameterizedTest
  @CsvSource({
    "968, 44",
    "968, 44.25",
    "50, 10",
    "1000, 100",
    "1000, 0",
    "1e-6, 100",
    "1e-6, 1e-200"
  })
  void isBethesFormulaForTheGroundState(double energy, double k) {
    double kappa = Math.sqrt(2 * energy);
    double e = 1 + 2 * energy;
    double x = k * k - 2 * energy + 1;
    double bethe =
        256
            * e
            * (k * k + e / 3)
            * Math.exp(-2 / kappa * Math.atan2(2 * kappa, x))
            / (Math.pow(x * x + 8 * energy, 3) * -Math.expm1(-2 * Math.PI / kappa));
    assertThat(backend.ionization(Orbital.hydrogen(1, 0), energy, k).value())
        .isCloseTo(bethe, withinPercentage(PERCENT));
  }

  static Stream<Orbital> subshells() {
    Stream<Orbital> low =
        IntStream.rangeClosed(1, 6)
            .boxed()
            .flatMap(n -> IntStream.range(0, n).mapToObj(l -> Orbital.hydrogen(n, l)));
    return Stream.concat(low, Stream.of(Orbital.hydrogen(10, 0), Orbital.hydrogen(10, 9)));
  }

  /** The closed form and the partial waves have separate derivations. */
  @ParameterizedTest
  @MethodSource("subshells")
  void isTheSumOfItsPartialWaves(Orbital from) {
    int l1 = from.l();
    double binding = 0.5 / (from.n() * from.n());
    double energy = 0.75 * binding;
    double k = 0.25 / from.n();
    double sum = 0;
    for (int l2 = 0; l2 <= l1 + 25; l2++) {
      CoulombWave wave = CoulombWave.of(energy, l2, 1);
      for (int multipole = Math.abs(l1 - l2); multipole <= l1 + l2; multipole += 2) {
        double integral = backend.continuum(from, wave, multipole, k).value();
        sum +=
            (2 * l2 + 1)
                * (2 * multipole + 1)
                * threeJSquared(l1, multipole, l2)
                * integral
                * integral;
      }
    }
    assertThat(backend.ionization(from, energy, k).value())
        .isCloseTo(2 * (energy + binding) / (k * k) * sum, withinPercentage(PERCENT));
  }

  /** Returns (a b c; 0 0 0)² for an even a + b + c. */
  private static double threeJSquared(int a, int b, int c) {
    int g = (a + b + c) / 2;
    return central(g - a) * central(g - b) * central(g - c) / (central(g) * (2 * g + 1));
  }

  /** Returns the binomial coefficient C(2n, n). */
  private static double central(int n) {
    return n == 0 ? 1 : central(n - 1) * (4 * n - 2) / n;
  }

  @Test
  void refusesInputsPastTheLimits() {
    Orbital ground = Orbital.hydrogen(1, 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> backend.prepareIonization(ground, 1001))
        .withMessageContaining("energy/z1^2 must be between 1e-6 and 1e3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> backend.ionization(ground, 1, -1))
        .withMessageContaining("k must not be negative");
  }
}
