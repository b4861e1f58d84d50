package org.formfactor.algebraic.boundbound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import org.formfactor.algebraic.arithmetic.Approximation;
import org.formfactor.api.ArbitraryPrecision;
import org.formfactor.api.Backend;
import org.formfactor.api.Backends;
import org.formfactor.api.BigComplex;
import org.formfactor.api.ComplexEstimate;
import org.formfactor.api.Estimate;
import org.formfactor.api.Orbital;
import org.formfactor.api.Rational;
import org.formfactor.api.State;

/** True values from the {@code exact} backend, and the promise that results are held to. */
final class Truth {
  static final Backend ALGEBRAIC = Backends.named("algebraic");

  private static final ArbitraryPrecision EXACT =
      Backends.named("exact").arbitraryPrecision().orElseThrow();
  private static final int DIGITS = 30;
  private static final MathContext WORKING = new MathContext(40);

  private Truth() {}

  static BigDecimal radial(Orbital from, Orbital to, int multipole, double k) {
    return EXACT.radial(from, to, multipole, Rational.of(k), DIGITS);
  }

  static BigDecimal dipole(Orbital from, Orbital to) {
    return EXACT.dipole(from, to, DIGITS);
  }

  static BigDecimal gos(Orbital from, Orbital to, double k) {
    return EXACT.gos(from, to, Rational.of(k), DIGITS);
  }

  static BigComplex formFactor(State from, State to, double kx, double ky, double kz) {
    return EXACT.formFactor(from, to, Rational.of(kx), Rational.of(ky), Rational.of(kz), DIGITS);
  }

  /** The bound covers the error and is under 1e-13, and a zero is exact and not negative. */
  static void assertKept(Estimate estimate, BigDecimal truth) {
    if (truth.signum() == 0) {
      assertThat(estimate).isEqualTo(new Estimate(0, 0));
    }
    assertThat(new BigDecimal(estimate.value()).subtract(truth, WORKING).abs())
        .as("error of %s, against %s", estimate, truth)
        .isLessThanOrEqualTo(new BigDecimal(estimate.errorBound()));
    assertThat(estimate.errorBound())
        .as("bound of %s", estimate)
        .isLessThanOrEqualTo(1e-13 * Math.abs(estimate.value()) + 2 * Double.MIN_VALUE);
    assertThat(Double.valueOf(estimate.value())).isNotEqualTo(Double.valueOf(-0.0));
  }

  /** The bound covers the error, and is under 1e-13 of the sum of the terms' moduli. */
  static void assertKept(ComplexEstimate estimate, BigComplex truth, double moduli) {
    BigDecimal re = new BigDecimal(estimate.re()).subtract(truth.re(), WORKING);
    BigDecimal im = new BigDecimal(estimate.im()).subtract(truth.im(), WORKING);
    assertThat(re.pow(2).add(im.pow(2), WORKING))
        .as("squared error of %s, against %s", estimate, truth)
        .isLessThanOrEqualTo(new BigDecimal(estimate.errorBound()).pow(2));
    assertThat(estimate.errorBound())
        .as("bound of %s", estimate)
        .isLessThanOrEqualTo(1e-13 * moduli + 3 * Double.MIN_VALUE);
  }

  /** The interval contains the truth, however wide it is and wherever its exponent lies. */
  static void assertCovers(String tier, Approximation result, BigDecimal truth) {
    BigDecimal scaled = truth.multiply(BigDecimal.valueOf(2).pow(-result.exponent(), WORKING));
    assertThat(new BigDecimal(result.value()).subtract(scaled, WORKING).abs())
        .as("error in %s of %s, against %s", tier, result, scaled)
        .isLessThanOrEqualTo(new BigDecimal(result.error()));
  }
}
