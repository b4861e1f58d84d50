package org.formfactor.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.formfactor.api.Backend;
import org.formfactor.api.ComplexEstimate;
import org.formfactor.api.CoulombWave;
import org.formfactor.api.DeclinedException;
import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Every reference row lies within the estimate, and the estimate within the promise. */
class ReferenceTest {
  private final Backend backend = new QuadratureBackend();

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/radial.csv", numLinesToSkip = 1)
  void radial(ArgumentsAccessor row) {
    Orbital from = orbital(row, 0, 2);
    Orbital to = orbital(row, 3, 5);
    int multipole = row.getInteger(6);
    double k = row.getDouble(7);
    BoundFunction first = new BoundFunction(from);
    BoundFunction second = new BoundFunction(to);
    double range =
        Math.min(first.outer(), second.outer()) - Math.max(first.inner(), second.inner());
    if (k * range > 2e6 * Math.PI) {
      assertThatThrownBy(() -> backend.radial(from, to, multipole, k))
          .isInstanceOf(DeclinedException.class)
          .hasMessageContaining("oscillates");
    } else {
      check(backend.radial(from, to, multipole, k), row.getDouble(8), epsilon(from, to));
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/formfactor.csv", numLinesToSkip = 1)
  void formFactor(ArgumentsAccessor row) {
    Orbital from = orbital(row, 0, 3);
    Orbital to = orbital(row, 4, 7);
    ComplexEstimate result =
        backend.formFactor(
            from.withM(row.getInteger(2)),
            to.withM(row.getInteger(6)),
            row.getDouble(8),
            row.getDouble(9),
            row.getDouble(10));
    double error = Math.hypot(result.re() - row.getDouble(11), result.im() - row.getDouble(12));
    assertThat(result.errorBound()).isBetween(error, epsilon(from, to));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/dipole.csv", numLinesToSkip = 1)
  void dipole(ArgumentsAccessor row) {
    Orbital from = orbital(row, 0, 2);
    Orbital to = orbital(row, 3, 5);
    double promise = epsilon(from, to) * from.n() * to.n() / from.z();
    check(backend.dipole(from, to), row.getDouble(6), promise);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/gos.csv", numLinesToSkip = 1)
  void gos(ArgumentsAccessor row) {
    Orbital from = orbital(row, 0, 4);
    Orbital to = orbital(row, 2, 4);
    check(backend.gos(from, to, row.getDouble(5)), row.getDouble(6), 1000 * epsilon(from, to));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/continuum.csv", numLinesToSkip = 1)
  void continuum(ArgumentsAccessor row) {
    CoulombWave to = CoulombWave.of(row.getDouble(3), row.getInteger(4), row.getDouble(5));
    Estimate result =
        backend.continuum(orbital(row, 0, 2), to, row.getInteger(6), row.getDouble(7));
    checkBoundFree(result, row.getDouble(8));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/ionization.csv", numLinesToSkip = 1)
  void ionization(ArgumentsAccessor row) {
    Estimate result = backend.ionization(orbital(row, 0, 2), row.getDouble(3), row.getDouble(4));
    checkBoundFree(result, row.getDouble(5));
  }

  /** The values are from the exact backend: the Bethe ridge, and the threshold of n = 10. */
  @ParameterizedTest
  @CsvSource({
    "7, 3, 128, 16, 0.43078328349493156",
    "2, 1, 968, 44, 0.030880369129807673",
    "10, 4, 1e-6, 0.125, 48.42664988589143",
    "10, 0, 1e-6, 0, 34.7092623589438",
    "10, 5, 1000, 0, 3.1405558364904586e-36"
  })
  void ionizationOfExcitedStates(int n, int l, double energy, double k, double truth) {
    checkBoundFree(backend.ionization(Orbital.hydrogen(n, l), energy, k), truth);
  }

  private static Orbital orbital(ArgumentsAccessor row, int nColumn, int zColumn) {
    return Orbital.of(row.getInteger(nColumn), row.getInteger(nColumn + 1), row.getDouble(zColumn));
  }

  private static double epsilon(Orbital from, Orbital to) {
    return from.n() > 100 || to.n() > 100 ? 1e-10 : 1e-12;
  }

  private static void checkBoundFree(Estimate result, double truth) {
    check(result, truth, 1e-10 * Math.max(1, Math.abs(truth)));
  }

  private static void check(Estimate result, double truth, double promise) {
    assertThat(result.errorBound()).isBetween(Math.abs(result.value() - truth), promise);
  }
}
