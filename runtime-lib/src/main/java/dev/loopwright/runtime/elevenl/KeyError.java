package dev.loopwright.runtime.elevenl;

/** 11l's KeyError: a key that is not there. */
public final class KeyError extends Failure {
  private static final long serialVersionUID = 1;

  /** Makes the exception with what it says. */
  public KeyError(String detail) {
    super("KeyError", detail);
  }
}
