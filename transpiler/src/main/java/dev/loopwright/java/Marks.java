package dev.loopwright.java;

/**
 * Control characters that the writers leave in JavaPoet's output for {@link Layout}, which removes
 * them. The user's text cannot hold any, since {@link JavaText} escapes them.
 */
final class Marks {
  /** Opens and closes a group, which stays on one line if it fits. */
  static final char OPEN = 1;

  static final char CLOSE = 2;

  /** Where a line may be broken: a space if it is not, or nothing. */
  static final char SPACE = 3;

  static final char JOINT = 4;

  /** Stands on both sides of the number of the span that a line came from. */
  static final char ORIGIN = 5;

  /** Makes a line's origin that of the line before, which JavaPoet wrote. */
  static final char OF_PREVIOUS = 6;

  /** Begins a comment that belongs at the end of the line before. */
  static final char TRAILING = 7;

  private Marks() {}
}
