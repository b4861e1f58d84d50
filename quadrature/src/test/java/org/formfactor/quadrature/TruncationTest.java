package org.formfactor.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the meshes leave out is as small as the estimates assume. */
class TruncationTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "2, 1", "10, 0", "11, 10", "30, 12", "100, 99", "1000, 10", "1000, 999"})
  void anOrbitalIsNegligibleOutsideItsSupport(int n, int l) {
    BoundFunction u = new BoundFunction(Orbital.hydrogen(n, l));
    double square =
        squareNorm(u, Mesh.of(u.outer(), 1.5 * u.outer(), u.pace()))
            + squareNorm(u, Mesh.of(u.inner() / 2, u.inner(), u.pace()));
    assertThat(Math.sqrt(square)).isPositive().isLessThan(BoundFunction.TAIL / 10);
  }

  private static double squareNorm(BoundFunction u, Mesh mesh) {
    double[] values = u.on(mesh);
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += mesh.rule(i) == GaussPair.FINE ? mesh.weight(i) * values[i] * values[i] : 0;
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0, 10", "20, 3, 7, 0.5", "40, 39, 79, 0.25", "100, 0, 1, 0.1", "90, 9, 2, 1"})
  void theTaperChangesNoIntegral(int n, int l, int multipole, double k) {
    BoundFunction u = new BoundFunction(Orbital.hydrogen(n, l));
    Pace pace = u.pace().plus(u.pace());
    Mesh whole = Mesh.of(u.inner(), u.outer(), pace.plus(Pace.wave(k)));
    Mesh tapered = Taper.mesh(u.inner(), u.outer(), pace, k, multipole);
    assertThat(tapered.node(tapered.size() - 1)).isLessThan(0.8 * u.outer());
    Estimate expected = integral(u, whole, multipole, k);
    Estimate actual = integral(u, tapered, multipole, k);
    assertThat(actual.value())
        .isCloseTo(expected.value(), within(expected.errorBound() + actual.errorBound()));
  }

  @ParameterizedTest
  @CsvSource({"1.5", "1.8"})
  void theEstimateShowsAMeshThatIsTooCoarse(double tooFast) {
    BoundFunction u = new BoundFunction(Orbital.hydrogen(1, 0));
    double k = 50 * tooFast;
    Estimate result = integral(u, Mesh.of(0, u.outer(), Pace.wave(50)), 0, k);
    double error = Math.abs(result.value() - 16 / Math.pow(4 + k * k, 2));
    assertThat(result.errorBound()).isGreaterThan(error).isGreaterThan(1e-12);
  }

  private static Estimate integral(BoundFunction u, Mesh mesh, int multipole, double k) {
    return new Density(mesh, u.on(mesh), u.on(mesh), r -> 2 * u.condition(r))
        .transforms(
            SphericalBessel.of(k, multipole), Multipoles.only(multipole), BoundFunction.TAIL)[0];
  }
}
