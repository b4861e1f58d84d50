package org.formfactor.api;

/**
 * The request lies outside what a backend offers: another quantity, say, or a charge other than 1.
 */
public final class UnsupportedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Says what is not offered. */
  public UnsupportedException(String reason) {
    super(reason);
  }
}
