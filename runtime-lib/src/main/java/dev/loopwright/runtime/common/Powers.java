package dev.loopwright.runtime.common;

/** Powers of whole numbers. */
public final class Powers {
  private Powers() {}

  /** Returns the power, which wraps as multiplication does. The exponent must not be negative. */
  public static long wrapping(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result *= square;
      }
      square *= square;
    }
    return result;
  }
}
