package dev.loopwright.runtime.elevenl;

/** 11l's UnicodeDecodeError: bytes that were to be text are not UTF-8. */
public final class UnicodeDecodeError extends Failure {
  private static final long serialVersionUID = 1;

  /** Makes the exception with what it says. */
  public UnicodeDecodeError(String detail) {
    super("UnicodeDecodeError", detail);
  }
}
