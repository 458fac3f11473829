package dev.loopwright.runtime.elevenl;

/** 11l's AssertionError: a condition that should have held. */
public final class AssertionFailure extends Failure {
  private static final long serialVersionUID = 1;

  /** Makes the exception without saying more. */
  public AssertionFailure() {
    this("");
  }

  /** Makes the exception with what it says. */
  public AssertionFailure(String detail) {
    super("AssertionError", detail);
  }
}
