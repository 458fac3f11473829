package dev.loopwright.runtime.elevenl;

/** 11l's RuntimeError: a fault that has no type of its own. */
public final class RuntimeError extends Failure {
  private static final long serialVersionUID = 1;

  /** Makes the exception with what it says. */
  public RuntimeError(String detail) {
    super("RuntimeError", detail);
  }
}
