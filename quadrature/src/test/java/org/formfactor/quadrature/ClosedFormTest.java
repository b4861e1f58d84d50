package org.formfactor.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.formfactor.api.Backend;
import org.formfactor.api.ComplexEstimate;
import org.formfactor.api.CoulombWave;
import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;
import org.formfactor.api.State;

/** Known results lie within the estimate. Charges and momenta are drawn by their logarithms. */
class ClosedFormTest {
  /** Allows for the rounding of a closed form in doubles. */
  private static final double FORMULA = 4e-15;

  private final Backend backend = new QuadratureBackend();

  @Property(seed = "1", tries = 60)
  void orbitalsOfOneChargeAreOrthonormal(
      @ForAll @IntRange(min = 1, max = 999) int n,
      @ForAll @IntRange(max = 999) int draw,
      @ForAll @DoubleRange(min = -5.99, max = 5.99) double logZ) {
    Orbital orbital = Orbital.of(n, draw % n, Math.pow(10, logZ));
    covers(backend.radial(orbital, orbital, 0, 0), 1);
    covers(backend.radial(orbital, Orbital.of(n + 1, orbital.l(), orbital.z()), 0, 0), 0);
  }

  @Property(seed = "2")
  void neighbouringSturmiansOverlap(
      @ForAll @IntRange(min = 1, max = 150) int n, @ForAll @IntRange(max = 149) int draw) {
    int l = draw % n;
    covers(
        backend.radial(Orbital.sturmian(n, l, 0.3), Orbital.sturmian(n + 1, l, 0.3), 0, 0),
        -Math.sqrt((n - l) * (n + l + 1.0) / (n * (n + 1))) / 2);
  }

  @Property(seed = "3", tries = 60)
  void dipoleWithinAShell(
      @ForAll @IntRange(min = 2, max = 1000) int n,
      @ForAll @IntRange(max = 999) int draw,
      @ForAll @DoubleRange(min = -5.99, max = 5.99) double logZ) {
    int l = 1 + draw % (n - 1);
    double z = Math.pow(10, logZ);
    covers(
        backend.dipole(Orbital.of(n, l, z), Orbital.of(n, l - 1, z)),
        -1.5 * n * Math.sqrt(n * n - l * l) / z);
  }

  @Property(seed = "4")
  void groundStateFormFactor(@ForAll @DoubleRange(min = -8, max = 4.5) double logK) {
    double k = Math.pow(10, logK);
    State ground = State.hydrogen(1, 0, 0);
    ComplexEstimate result = backend.formFactor(ground, ground, k, -2 * k, 2 * k);
    covers(new Estimate(result.re(), result.errorBound()), 16 / Math.pow(4 + 9 * k * k, 2));
    assertThat(result.im()).isZero();
  }

  /** For a circular state and k along z, the form factor is (1 + (nk/2)²)^−(n+1). */
  @Property(seed = "5", tries = 12)
  void circularStateFormFactor(
      @ForAll @IntRange(min = 1, max = 1000) int n,
      @ForAll @DoubleRange(min = 0.1, max = 5) double scaled) {
    double k = scaled / Math.pow(n, 1.5);
    State circular = State.hydrogen(n, n - 1, n - 1);
    ComplexEstimate result = backend.formFactor(circular, circular, 0, 0, k);
    covers(
        new Estimate(result.re(), result.errorBound()),
        Math.exp(-(n + 1) * Math.log1p(n * k * n * k / 4)));
  }

  /** It comes from L = 0 alone, where orthogonality cancels the integral down to k². */
  @Property(seed = "6")
  void monopoleStrengthKeepsItsDigitsAtTinyK(@ForAll @DoubleRange(min = -3, max = 1) double draw) {
    double k = Math.pow(10, draw < -1 ? -draw * draw : draw);
    double expected = 24 * k * k / Math.pow(k * k + 2.25, 6);
    Estimate result = backend.gos(Orbital.hydrogen(1, 0), Orbital.hydrogen(2, 0), k);
    covers(result, expected);
    assertThat(result.value()).isCloseTo(expected, within(1e-11 * expected));
  }

  @Property(seed = "7")
  void coulombWavesAreOrthogonalToBoundStates(
      @ForAll @IntRange(min = 1, max = 10) int n,
      @ForAll @IntRange(max = 9) int draw,
      @ForAll @DoubleRange(min = -5.99, max = 3) double logEnergy) {
    CoulombWave wave = CoulombWave.of(Math.pow(10, logEnergy), draw % n, 1);
    covers(backend.continuum(Orbital.hydrogen(n, wave.l()), wave, 0, 0), 0);
  }

  @Property(seed = "8")
  void betheSurface(
      @ForAll @DoubleRange(min = -5.99, max = 3) double logEnergy,
      @ForAll @DoubleRange(min = -6, max = 2) double logK) {
    checkBethe(Math.pow(10, logEnergy), Math.pow(10, logK));
  }

  /** At k = 44 the sum over l2 has two thousand terms. */
  @Property(seed = "9", tries = 12)
  void betheRidge(@ForAll @IntRange(min = 1, max = 44) int k) {
    checkBethe(k * k / 2.0, k);
  }

  private void checkBethe(double energy, double k) {
    double kappa = Math.sqrt(2 * energy);
    double e = 1 + 2 * energy;
    double poles = ((k + kappa) * (k + kappa) + 1) * ((k - kappa) * (k - kappa) + 1);
    double decay = Math.exp(-2 / kappa * Math.atan2(2 * kappa, k * k - 2 * energy + 1));
    covers(
        backend.ionization(Orbital.hydrogen(1, 0), energy, k),
        -256 * e * (k * k + e / 3) * decay / Math.pow(poles, 3) / Math.expm1(-2 * Math.PI / kappa));
  }

  private static void covers(Estimate result, double truth) {
    assertThat(result.value())
        .isCloseTo(truth, within(result.errorBound() + FORMULA * Math.abs(truth)));
  }
}
