package org.formfactor.algebraic.boundfree;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.formfactor.api.Estimate;

/** The promise for bound-free results: a bound that covers the error and is under 1e-12. */
final class Promise {
  /** References have at least this many correct digits. */
  static final int DIGITS = 24;

  private Promise() {}

  static void assertKept(Estimate estimate, BigDecimal truth) {
    BigDecimal error = new BigDecimal(estimate.value()).subtract(truth).abs();
    BigDecimal doubt = truth.abs().movePointLeft(DIGITS - 1);
    assertThat(error)
        .as("error of %s, against %s", estimate, truth)
        .isLessThanOrEqualTo(new BigDecimal(estimate.errorBound()).add(doubt));
    assertThat(estimate.errorBound())
        .as("bound of %s", estimate)
        .isLessThanOrEqualTo(1e-12 * Math.abs(truth.doubleValue()) + 2 * Double.MIN_VALUE);
  }
}
