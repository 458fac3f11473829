package dev.loopwright.runtime.elevenl;

/** 11l's NotImplementedError: a case that the program does not handle. */
public final class NotImplementedError extends Failure {
  private static final long serialVersionUID = 1;

  /** Makes the exception with what it says. */
  public NotImplementedError(String detail) {
    super("NotImplementedError", detail);
  }
}
