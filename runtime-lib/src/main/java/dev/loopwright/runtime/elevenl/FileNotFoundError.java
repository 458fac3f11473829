package dev.loopwright.runtime.elevenl;

/** 11l's FileNotFoundError: a file that cannot be opened. */
public final class FileNotFoundError extends Failure {
  private static final long serialVersionUID = 1;

  /** Makes the exception with what it says. */
  public FileNotFoundError(String detail) {
    super("FileNotFoundError", detail);
  }
}
