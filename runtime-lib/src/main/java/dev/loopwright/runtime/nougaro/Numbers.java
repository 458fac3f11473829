package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;

/**
 * Arithmetic on numbers that may be ints or floats. Two ints give an int, and a float makes the
 * result a float.
 */
@Effect(Effect.Kind.NONE)
public final class Numbers {
  private Numbers() {}

  /** {@code left + right}. */
  public static Number add(Number left, Number right) {
    if (areInts(left, right)) {
      return Expect.whole(left).plus(Expect.whole(right));
    }
    return left.doubleValue() + right.doubleValue();
  }

  /** The {@code long} nearest to a sum, for a counter that stops at an end which is one. */
  public static long addClamped(long counter, long step) {
    long sum = counter + step;
    boolean wrapped = ((counter ^ sum) & (step ^ sum)) < 0;
    return !wrapped ? sum : step > 0 ? Long.MAX_VALUE : Long.MIN_VALUE;
  }

  /** {@code left - right}. */
  public static Number subtract(Number left, Number right) {
    if (areInts(left, right)) {
      return Expect.whole(left).minus(Expect.whole(right));
    }
    return left.doubleValue() - right.doubleValue();
  }

  /** {@code left * right}. */
  public static Number multiply(Number left, Number right) {
    if (areInts(left, right)) {
      return Expect.whole(left).times(Expect.whole(right));
    }
    return left.doubleValue() * right.doubleValue();
  }

  /** {@code left // right}. */
  public static Number floorDivide(Number left, Number right) {
    if (areInts(left, right)) {
      return Expect.whole(left).floorDiv(Expect.whole(right));
    }
    return Floats.floorDiv(left.doubleValue(), right.doubleValue());
  }

  /** {@code left % right}. */
  public static Number mod(Number left, Number right) {
    if (areInts(left, right)) {
      return Expect.whole(left).mod(Expect.whole(right));
    }
    return Floats.mod(left.doubleValue(), right.doubleValue());
  }

  /** {@code left ^ right}, which is a float if the exponent is negative. */
  public static Number power(Number left, Number right) {
    if (areInts(left, right) && Expect.index(right) >= 0) {
      return Expect.whole(left).pow(Expect.whole(right));
    }
    return Floats.pow(left.doubleValue(), right.doubleValue());
  }

  /** {@code left / right}, which is always a float. */
  public static double divide(Number left, Number right) {
    return areInts(left, right)
        ? Floats.divide(Expect.whole(left), Expect.whole(right))
        : Floats.divide(left.doubleValue(), right.doubleValue());
  }

  /** {@code -number}. */
  public static Number negate(Number number) {
    return multiply(number, -1L);
  }

  private static boolean areInts(Number left, Number right) {
    return !(left instanceof Double) && !(right instanceof Double);
  }
}
