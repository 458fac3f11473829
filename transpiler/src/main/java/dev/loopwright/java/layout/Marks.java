package dev.loopwright.java.layout;

/**
 * Control characters that the writers leave in JavaPoet's output for {@link Layout}, which removes
 * them. The user's text cannot hold any, since it is escaped.
 *
 * <p>A group stays on one line if it fits. Otherwise the mark that opens it says how it is broken.
 */
public final class Marks {
  /** Opens a group that puts as much on each line as fits. */
  public static final char FILLED = 1;

  /** Opens a group that takes all of its breaks. */
  public static final char STACKED = 2;

  /** Opens a group that takes a break only if that spares breaking what follows it. */
  public static final char RELUCTANT = 3;

  /** Opens a group of arguments or elements, with a break before each. */
  public static final char LIST = 4;

  public static final char CLOSE = 5;

  /** Where a line may be broken, and otherwise has a space. */
  public static final char SPACE = 6;

  /** Where a line may be broken, and otherwise has nothing. */
  public static final char JOINT = 7;

  /** Stands on both sides of the number of the span that a line came from. */
  public static final char ORIGIN = 8;

  /** Makes a line's origin that of the line before, which JavaPoet wrote. */
  public static final char OF_PREVIOUS = 14;

  /** Begins a comment that belongs at the end of the line before. */
  public static final char TRAILING = 15;

  /** Ends the line after which the statements of a lambda interrupt an expression. */
  public static final char BODY = 16;

  /** Begins the line on which that expression goes on. */
  public static final char AFTER_BODY = 17;

  private Marks() {}
}
