package dev.loopwright.runtime.elevenl;

/** 11l's ValueError: a value that a function cannot work with. */
public final class ValueError extends Failure {
  private static final long serialVersionUID = 1;

  /** Makes the exception with what it says. */
  public ValueError(String detail) {
    super("ValueError", detail);
  }
}
