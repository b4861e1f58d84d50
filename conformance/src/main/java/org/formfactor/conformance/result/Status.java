package org.formfactor.conformance.result;

/** How a rule ended. */
public enum Status {
  PASSED,
  /** Some value was wrong. */
  FAILED,
  /** No value was wrong, but some request got no usable reply. */
  ERROR,
  /** Nothing could be checked. */
  SKIPPED,
  /** Every failure was a known one. */
  KNOWN_FAILURE
}
