package org.formfactor.conformance;

import java.util.Locale;

/** How close is right: a value passes when |value − reference| ≤ atol + rtol·|reference|. */
public enum Profile {
  /** rtol 1e-13 and no atol: nearly every digit of a double, in the tails and at roots too. */
  STRICT(1e-13, 0),
  /** rtol 1e-8, atol 1e-12: the default. */
  STANDARD(1e-8, 1e-12),
  /** rtol 1e-4, atol 1e-7: enough for a plot. */
  COARSE(1e-4, 1e-7);

  private final double rtol;
  private final double atol;

  Profile(double rtol, double atol) {
    this.rtol = rtol;
    this.atol = atol;
  }

  /** Returns the name used on the command line and in reports. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the relative tolerance. */
  public double rtol() {
    return rtol;
  }

  /** Returns the absolute tolerance. */
  public double atol() {
    return atol;
  }
}
