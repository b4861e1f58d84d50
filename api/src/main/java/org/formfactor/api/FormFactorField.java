package org.formfactor.api;

/**
 * The form factor between two states as a function of the vector k, with the work that does not
 * depend on k done once. It is thread-safe.
 */
@FunctionalInterface
public interface FormFactorField {
  /** Returns the form factor at one momentum transfer. */
  ComplexEstimate at(double kx, double ky, double kz);
}
