package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.Arithmetic;
import org.jspecify.annotations.Nullable;

/** The functions of the module {@code math} that differ from those of {@link Math}. */
@Effect(Effect.Kind.NONE)
public final class Maths {
  /** Twice pi. */
  public static final double TAU = 2 * Math.PI;

  /** The square root of pi. */
  public static final double SQRT_PI = Math.sqrt(Math.PI);

  /** The square root of {@link #TAU}. */
  public static final double SQRT_TAU = Math.sqrt(TAU);

  private Maths() {}

  /** Returns the square root of a number that is not negative. */
  public static double sqrt(double number) {
    require(!(number < 0), "sqrt", "a number that is not negative");
    return Math.sqrt(number);
  }

  /** Returns the square root, rounded down. */
  public static Whole isqrt(Whole number) {
    require(number.signum() >= 0, "isqrt", "an int that is not negative");
    if (number.compareTo(1L << 52) < 0) {
      return Whole.of((long) Math.sqrt(number.doubleValue()));
    }
    return Whole.of(number.toBigInteger().sqrt());
  }

  /** Returns the square root, computed as a power. */
  public static double root(double number) {
    return root(number, 2);
  }

  /** Returns {@code number ^ (1 / degree)}. */
  public static double root(double number, double degree) {
    require(!(number < 0), "root", "a number that is not negative");
    return Floats.pow(number, Floats.divide(1.0, degree));
  }

  /** Returns the whole part of {@link #root(double)}. */
  public static Whole iroot(double number) {
    return iroot(number, 2);
  }

  /** Returns the whole part of {@link #root(double, double)}. */
  public static Whole iroot(double number, double degree) {
    return Convert.toInt(root(number, degree));
  }

  /** Returns the arc sine of a number from -1 to 1. */
  public static double asin(double number) {
    require(!(Math.abs(number) > 1), "asin", "a number from -1 to 1");
    return Precise.asin(number);
  }

  /** Returns the arc cosine of a number from -1 to 1. */
  public static double acos(double number) {
    require(!(Math.abs(number) > 1), "acos", "a number from -1 to 1");
    return Precise.acos(number);
  }

  /** Returns the arc tangent. */
  public static double atan(double number) {
    return Precise.atan(number);
  }

  /** Returns the natural logarithm of a positive number, which may be an int of any size. */
  public static double log(@Nullable Object number) {
    int excess = excessBits(number);
    return Math.log(scaled(number, excess)) + excess * Math.log(2);
  }

  /** Returns the logarithm in a base. */
  public static double log(@Nullable Object number, @Nullable Object base) {
    return Floats.divide(log(number), log(base));
  }

  /** Returns the logarithm in base 2, which is exact for a power of 2. */
  public static double log2(@Nullable Object number) {
    int excess = excessBits(number);
    double value = scaled(number, excess);
    if (!Double.isFinite(value)) {
      return value;
    }
    int exponent = (int) Math.round(Math.log(value) / Math.log(2));
    return Precise.log2(Math.scalb(value, -exponent), exponent + excess);
  }

  /** For an int too large for a float, the power of 2 that brings it between 1/2 and 1. */
  private static int excessBits(@Nullable Object number) {
    int bits = number instanceof Whole whole ? whole.toBigInteger().bitLength() : 0;
    return bits > Double.MAX_EXPONENT ? bits : 0;
  }

  private static double scaled(@Nullable Object number, int excess) {
    double value =
        excess == 0
            ? Expect.number(number)
            : Floats.divide(Expect.whole(number), Whole.of(2).pow(excess));
    require(!(value <= 0), "log", "a positive number");
    return value;
  }

  /** Returns the absolute value of an int or a float. */
  public static Number abs(@Nullable Object number) {
    return Values.isInt(number) ? Expect.whole(number).abs() : Math.abs(Expect.number(number));
  }

  /** Rounds a number down. */
  public static Whole floor(@Nullable Object number) {
    return Convert.toInt(Values.isInt(number) ? number : Math.floor(Expect.number(number)));
  }

  /** Rounds a number up. */
  public static Whole ceil(@Nullable Object number) {
    return Convert.toInt(Values.isInt(number) ? number : Math.ceil(Expect.number(number)));
  }

  /** Returns the product of the ints from 1 to {@code last}. */
  public static Whole factorial(long last) {
    require(last >= 0, "factorial", "an int that is not negative");
    require(last <= Integer.MAX_VALUE / Integer.SIZE, "factorial", "a smaller int");
    return Whole.of(Arithmetic.factorial((int) last));
  }

  /** Returns the greatest common divisor, which is never negative. */
  public static Whole gcd(Whole first, Whole second) {
    return Whole.of(first.toBigInteger().gcd(second.toBigInteger()));
  }

  private static void require(boolean holds, String function, String what) {
    if (!holds) {
      throw new ProgramError("`math." + function + "` needs " + what);
    }
  }
}
