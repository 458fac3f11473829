package dev.loopwright.compile;

/** Java that is right, but past a limit of the class file format or of javac's memory. */
public final class TooLargeException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private final int javaLine;

  TooLargeException(String detail, int javaLine) {
    super(detail);
    this.javaLine = javaLine;
  }

  /** The line of Java that is to blame, or less than 1 if none is. */
  public int javaLine() {
    return javaLine;
  }
}
