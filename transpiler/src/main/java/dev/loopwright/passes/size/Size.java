package dev.loopwright.passes.size;

/**
 * What a piece of code costs.
 *
 * @param bytes its bytecode, estimated from above
 * @param depth how deeply javac recurses over it, counting 1 for an infix operator
 * @param text the characters that javac may fold into one constant
 */
record Size(long bytes, int depth, long text) {
  /** HotSpot never compiles a method longer than this. */
  static final int COMPILABLE = 8_000;

  /** Half of what a method may have: beyond it, every jump takes more bytes. */
  static final int ROOMY = 32_000;

  /** What a method is cut down to, which leaves room for passing its variables. */
  static final int PART = 7_000;

  /** With its usual stack, javac manages two to three times this. */
  static final int DEEPEST = 400;

  /** A constant may take 65,535 bytes, and a character takes up to three. */
  static final int LONGEST_TEXT = 20_000;

  boolean fits(long mostBytes) {
    return bytes <= mostBytes && depth <= DEEPEST && text <= LONGEST_TEXT;
  }
}
