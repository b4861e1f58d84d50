package org.formfactor.api;

import org.formfactor.api.internal.Checks;

/**
 * A complex result, and how far the true value may lie from it.
 *
 * @param re the real part
 * @param im the imaginary part
 * @param errorBound at least the modulus of the error; infinite when the backend states no bound
 */
public record ComplexEstimate(double re, double im, double errorBound) {
  /** Checks that the bound is neither negative nor NaN. */
  public ComplexEstimate {
    Checks.errorBound(errorBound);
  }

  /** Returns a result without a bound. */
  public static ComplexEstimate of(double re, double im) {
    return new ComplexEstimate(re, im, Double.POSITIVE_INFINITY);
  }

  /** Tells whether the backend stated a bound. */
  public boolean hasBound() {
    return errorBound != Double.POSITIVE_INFINITY;
  }
}
