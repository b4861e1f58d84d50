package org.formfactor.api;

import org.formfactor.api.internal.Checks;

/**
 * A real result, and how far the true value may lie from it.
 *
 * @param value the result
 * @param errorBound at least |value − truth|; infinite when the backend states no bound
 */
public record Estimate(double value, double errorBound) {
  /** Checks that the bound is neither negative nor NaN. */
  public Estimate {
    Checks.errorBound(errorBound);
  }

  /** Returns a result without a bound. */
  public static Estimate of(double value) {
    return new Estimate(value, Double.POSITIVE_INFINITY);
  }

  /** Tells whether the backend stated a bound. */
  public boolean hasBound() {
    return errorBound != Double.POSITIVE_INFINITY;
  }
}
