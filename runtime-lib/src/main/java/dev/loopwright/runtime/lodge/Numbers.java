package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.Powers;

/** The arithmetic that Java has no operator for. */
@Effect(Effect.Kind.NONE)
public final class Numbers {
  private Numbers() {}

  /** Returns {@code base ** exponent}, which wraps as multiplication does. */
  public static int power(int base, int exponent) {
    return (int) power((long) base, (long) exponent);
  }

  /** Returns {@code base ** exponent}, which wraps as multiplication does. */
  public static long power(long base, long exponent) {
    if (exponent < 0) {
      throw new ProgramError("a whole number has no negative power; convert it with `:Float`");
    }
    return Powers.wrapping(base, exponent);
  }

  /** Returns {@code value /^ degree}, exactly where that is a whole number. */
  public static double root(double value, double degree) {
    if (degree == 2) {
      return Math.sqrt(value);
    }
    if (value < 0 && Math.abs(degree % 2) == 1) {
      return -root(-value, degree);
    }
    double root = Math.pow(value, 1 / degree);
    double whole = Math.rint(root);
    return Math.pow(whole, degree) == value ? whole : root;
  }

  /** Returns {@code dividend // divisor}, rounded toward zero. */
  public static double wholeQuotient(double dividend, double divisor) {
    double quotient = dividend / divisor;
    return quotient < 0 ? Math.ceil(quotient) + 0.0 : Math.floor(quotient);
  }

  /** Returns the largest whole number that is not above the value. */
  public static long floor(double value) {
    return (long) Math.floor(value);
  }

  /** Returns the smallest whole number that is not below the value. */
  public static long ceil(double value) {
    return (long) Math.ceil(value);
  }

  /** Returns the nearest whole number. A half goes away from zero. */
  public static long round(double value) {
    return value < 0 ? -Math.round(-value) : Math.round(value);
  }

  /** Compares a {@code ulong} with a signed number. */
  public static int compareUnsignedWithSigned(long unsigned, long signed) {
    return signed < 0 ? 1 : Long.compareUnsigned(unsigned, signed);
  }

  /** Compares a signed number with a {@code ulong}. */
  public static int compareSignedWithUnsigned(long signed, long unsigned) {
    return signed < 0 ? -1 : Long.compareUnsigned(signed, unsigned);
  }

  /** Returns a 64-bit index or count as the {@code int} that Java needs. */
  public static int position(long value) {
    if (value != (int) value) {
      throw new ProgramError(value + " is too large for an index or a count");
    }
    return (int) value;
  }

  /** Converts a {@code ulong} to the nearest {@code double}. */
  public static double unsignedToDouble(long value) {
    return value >= 0 ? (double) value : 2.0 * (double) (value >>> 1 | (value & 1));
  }

  /** Converts a {@code double} to a {@code ulong}, dropping its fraction. */
  public static long doubleToUnsigned(double value) {
    return value < 0x1p63 ? (long) value : (long) (value - 0x1p63) | Long.MIN_VALUE;
  }

  /** Adds up whole numbers. */
  @Effect(Effect.Kind.CALLBACK)
  public static long sumWhole(Iterable<? extends Number> values) {
    long sum = 0;
    for (Number value : values) {
      sum += value.longValue();
    }
    return sum;
  }

  /** Adds up numbers as doubles. */
  @Effect(Effect.Kind.CALLBACK)
  public static double sum(Iterable<? extends Number> values) {
    double sum = 0;
    for (Number value : values) {
      sum += value.doubleValue();
    }
    return sum;
  }
}
