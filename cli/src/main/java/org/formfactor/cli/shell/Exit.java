package org.formfactor.cli.shell;

/** The exit codes. */
public final class Exit {
  /** Done, or the subject conforms. */
  public static final int DONE = 0;

  /** The subject does not conform. */
  public static final int DOES_NOT_CONFORM = 1;

  /** Bad usage or unreadable input. */
  public static final int BAD_INPUT = 2;

  /** A declined value, output that could not be written, or an internal error. */
  public static final int NO_RESULT = 3;

  private Exit() {}
}
