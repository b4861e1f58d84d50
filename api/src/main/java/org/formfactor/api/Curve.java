package org.formfactor.api;

import org.formfactor.api.internal.Checks;

/**
 * A real quantity of one transition as a function of k, with the work that does not depend on k
 * done once. A curve is thread-safe, and its result at one k does not depend on the other points
 * asked for.
 */
@FunctionalInterface
public interface Curve {
  /** Returns the result at one momentum transfer. */
  Estimate at(double k);

  /** Returns the values at many momentum transfers. */
  default double[] at(double[] ks) {
    double[] values = new double[ks.length];
    at(ks, values, new double[ks.length]);
    return values;
  }

  /** Stores the result at {@code ks[i]} in two other arrays of the same length. */
  default void at(double[] ks, double[] values, double[] errorBounds) {
    Checks.curveArrays(ks, values, errorBounds);
    for (int i = 0; i < ks.length; i++) {
      Estimate estimate = at(ks[i]);
      values[i] = estimate.value();
      errorBounds[i] = estimate.errorBound();
    }
  }
}
