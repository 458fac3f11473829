package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.ProgramError;

/** An exception that an 11l program can catch. A type that the program throws extends it. */
public class Failure extends ProgramError {
  private static final long serialVersionUID = 1;

  private final String detail;

  /** For a subclass that its program never makes, and that so has no constructor of its own. */
  protected Failure() {
    this("Exception");
  }

  /** Makes an exception with the name of its 11l type. */
  public Failure(String type) {
    this(type, "");
  }

  /** Makes an exception with the name of its 11l type, and what it says, if anything. */
  public Failure(String type, String detail) {
    super(detail.isEmpty() ? type : type + ": " + detail);
    this.detail = detail;
  }

  /** Returns what the exception says, without its type. */
  public String detail() {
    return detail;
  }
}
