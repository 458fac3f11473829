package dev.loopwright.source;

/** One kind of error or warning. The kinds are the constants of an enum for each dialect. */
public interface MessageKind {
  /**
   * The message, then a line for each note, with {@code $1} for the first argument and so on. A
   * note that comes out empty is left out.
   */
  String wording();
}
