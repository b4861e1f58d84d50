package org.formfactor.cli.shell;

/** The input was valid, but there is no result. The message is shown as it is. */
public final class NoResultException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoResultException(String message) {
    super(message);
  }

  public NoResultException(String message, Throwable cause) {
    super(message, cause);
  }
}
