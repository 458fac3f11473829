package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.Arithmetic;
import java.math.BigDecimal;
import java.math.RoundingMode;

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
    return Arithmetic.wrappingPower(base, exponent);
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
    return Arithmetic.trunc(dividend / divisor) + 0.0; // Adding zero makes -0.0 into 0.0.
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
    return (long) Arithmetic.roundHalfAway(value);
  }

  /** Returns a 64-bit index or count as the {@code int} that Java needs. */
  public static int position(long value) {
    if (value != (int) value) {
      throw new ProgramError(value + " is too large for an index or a count");
    }
    return (int) value;
  }

  /** Adds up whole numbers. */
  public static long sumWhole(Iterable<? extends Number> values) {
    long sum = 0;
    for (Number value : values) {
      sum += value.longValue();
    }
    return sum;
  }

  /** Adds up numbers as doubles. */
  public static double sum(Iterable<? extends Number> values) {
    double sum = 0;
    for (Number value : values) {
      sum += value.doubleValue();
    }
    return sum;
  }

  /** Returns the number with exactly that many decimals. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Values.text(value);
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Returns the seconds since 1970. */
  @Effect(Effect.Kind.CALLBACK)
  public static double time() {
    return System.currentTimeMillis() / 1000.0;
  }
}
