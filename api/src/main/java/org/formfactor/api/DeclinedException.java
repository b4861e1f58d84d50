package org.formfactor.api;

/** A backend gave up on a valid input rather than return a number that it cannot vouch for. */
public final class DeclinedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Says why the backend gave up. */
  public DeclinedException(String reason) {
    super(reason);
  }
}
