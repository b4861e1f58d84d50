package org.formfactor.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.formfactor.api.Orbital.hydrogen;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.formfactor.api.ArbitraryPrecision;
import org.formfactor.api.Backend;
import org.formfactor.api.CoulombWave;
import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;
import org.formfactor.api.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundFreeTest {
  private final Backend backend = new ExactBackend();
  private final ArbitraryPrecision digits = backend.arbitraryPrecision().orElseThrow();

  @ParameterizedTest
  @CsvSource({
    "0.3, 0.7, 3000",
    "1000, 44.72, 60",
    "1000, 100, 60",
    "1e-6, 100, 60",
    "1e-6, 1e-300, 60",
    "1e-6, 0, 60",
    "1000, 0, 60"
  })
  void theGroundStateFollowsBethe(String energy, String k, int count) {
    BigDecimal value =
        digits.ionization(hydrogen(1, 0), Rational.parse(energy), Rational.parse(k), count);
    BigDecimal expected = bethe(new Apfloat(energy, count + 40), new Apfloat(k, count + 40));
    assertThat(value).isEqualTo(expected.round(new MathContext(count)));
  }

  /** Bethe's df/dE for 1s, with w = 1 + κ², evaluated by Apfloat. */
  private static BigDecimal bethe(Apfloat energy, Apfloat k) {
    Apfloat one = new Apfloat(1);
    Apfloat two = new Apfloat(2);
    Apfloat kappa = ApfloatMath.sqrt(two.multiply(energy));
    Apfloat w = one.add(two.multiply(energy));
    Apfloat q = k.multiply(k);
    Apfloat angle = ApfloatMath.atan2(two.multiply(kappa), q.add(two).subtract(w));
    Apfloat exponent = two.negate().divide(kappa);
    Apfloat above =
        new Apfloat(256)
            .multiply(w)
            .multiply(q.add(w.divide(new Apfloat(3))))
            .multiply(ApfloatMath.exp(exponent.multiply(angle)));
    Apfloat below =
        ApfloatMath.pow(ApfloatMath.pow(q.subtract(w), 2).add(new Apfloat(4).multiply(q)), 3)
            .multiply(
                one.subtract(
                    ApfloatMath.exp(exponent.multiply(ApfloatMath.pi(energy.precision())))));
    return new BigDecimal(above.divide(below).toString());
  }

  /**
   * At k = 20 the strength lies on the ridge at 200 hartree, where thousands of partial waves
   * count, and Bethe's sum rule makes its integral 1. The substitution E = 200 + (k/n) tan t turns
   * the ridge into a smooth periodic function, for which the midpoint rule converges fast. The
   * energies left out, bound ones included, hold less than 1e-9 of the strength.
   */
  @ParameterizedTest
  @CsvSource({"10, 0", "10, 4", "10, 9", "7, 2"})
  void theRidgeHoldsAllTheStrength(int n, int l) {
    int points = 4 * n;
    double width = 20.0 / n;
    double sum = 0;
    for (int i = 0; i < points; i++) {
      double tangent = Math.tan(Math.PI * ((i + 0.5) / points - 0.5));
      double value = backend.ionization(hydrogen(n, l), 200 + width * tangent, 20).value();
      sum += value * width * (1 + tangent * tangent) * Math.PI / points;
    }
    assertThat(sum).isCloseTo(1, within(1e-6));
  }

  /** For l1 = 0 the sum over partial waves is (2ΔE/k²) Σ (2l+1) I_l². */
  @Test
  void thePartialWavesAddUpToTheClosedForm() {
    Orbital from = hydrogen(3, 0);
    double sum = 0;
    for (int l = 0; l <= 100; l++) {
      sum +=
          (2 * l + 1)
              * Math.pow(backend.continuum(from, CoulombWave.of(0.5, l, 1), l, 1).value(), 2);
    }
    assertThat(backend.ionization(from, 0.5, 1).value())
        .isCloseTo((1 + 1.0 / 9) * sum, withinPercentage(1e-12));
  }

  @Test
  void orthogonalityIsExact() {
    Orbital from = Orbital.of(10, 3, 1.1);
    assertThat(backend.continuum(from, CoulombWave.of(0.7, 3, 1.1), 0, 0))
        .isEqualTo(new Estimate(0, 0));
    assertThat(backend.continuum(from, CoulombWave.of(0.7, 3, Math.nextUp(1.1)), 0, 0).value())
        .isNotZero();
    assertThat(backend.continuum(from, CoulombWave.of(0.7, 3, 1.1), 0, Double.MIN_VALUE))
        .isEqualTo(new Estimate(0, Double.MIN_VALUE));
  }

  /** From 2s to an s wave, I₀ has the factor k² − κ² − z2 + 1/4. */
  @Test
  void rootsAreExact() {
    Orbital from = hydrogen(2, 0);
    CoulombWave to = CoulombWave.of(0.125, 0, 1);
    assertThat(backend.continuum(from, to, 0, 1)).isEqualTo(new Estimate(0, 0));
    double before = backend.continuum(from, to, 0, Math.nextDown(1.0)).value();
    double after = backend.continuum(from, to, 0, Math.nextUp(1.0)).value();
    assertThat(after / before).isCloseTo(-2, within(1e-12));
    // This root lies where the power series is tried first.
    CoulombWave weak = CoulombWave.of(0x1p-4 + 0x1p-41, 0, 0.125);
    assertThat(backend.continuum(from, weak, 0, 0x1p-20)).isEqualTo(new Estimate(0, 0));
  }
}
