package dev.loopwright.runtime;

/** A fault of the running program, worded for its author. */
@Effect(Effect.Kind.NONE)
public class ProgramError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Makes an error with a message in the words of the program's language. */
  public ProgramError(String message) {
    super(message);
  }
}
