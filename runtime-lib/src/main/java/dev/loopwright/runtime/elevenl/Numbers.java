package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Range;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.collections.Tuple2;
import dev.loopwright.runtime.common.Arithmetic;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The arithmetic of 11l that Java has no operator or library method for. */
@Effect(Effect.Kind.NONE)
public final class Numbers {
  private Numbers() {}

  /** Returns {@code base ^ exponent}, wrapping like multiplication. */
  public static int pow(int base, int exponent) {
    return (int) pow((long) base, (long) exponent);
  }

  /** Returns {@code base ^ exponent}, wrapping like multiplication. */
  public static long pow(long base, long exponent) {
    if (exponent < 0) {
      return (long) Math.pow((double) base, (double) exponent);
    }
    return Arithmetic.wrappingPower(base, exponent);
  }

  /** Returns the remainder of a division of floats, which has the sign of the divisor. */
  public static double mod(double dividend, double divisor) {
    return dividend - divisor * Math.floor(dividend / divisor);
  }

  /** Returns the quotient rounded towards negative infinity. */
  public static BigInteger floorDiv(BigInteger dividend, BigInteger divisor) {
    return Arithmetic.floorDiv(dividend, divisor);
  }

  /** Returns the remainder that has the sign of the divisor. */
  public static BigInteger floorMod(BigInteger dividend, BigInteger divisor) {
    return Arithmetic.floorMod(dividend, divisor);
  }

  /** Returns the greatest common divisor, by Euclid's algorithm. */
  public static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the greatest common divisor, by Euclid's algorithm. */
  public static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the product of the numbers from 1 to {@code n}. */
  public static int factorial(int n) {
    return (int) factorial((long) n);
  }

  /** Returns the product of the numbers from 1 to {@code n}. */
  public static long factorial(long n) {
    long product = 1;
    for (long factor = 2; factor <= n; factor++) {
      product *= factor;
    }
    return product;
  }

  /** Returns the product of the numbers from 1 to {@code n}. */
  public static double factorial(double n) {
    double product = 1;
    for (int factor = 2; factor <= n && Double.isFinite(product); factor++) {
      product *= factor;
    }
    return product;
  }

  /** Returns the product of the numbers from 1 to {@code n}. */
  public static BigInteger factorial(BigInteger n) {
    return Arithmetic.factorial(n.intValueExact());
  }

  /** Returns the nearest whole number; a half rounds away from zero. */
  public static double round(double value) {
    return Arithmetic.roundHalfAway(value);
  }

  /** Rounds to {@code decimals} decimals. */
  public static double round(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.floor(value * scale + 0.5) / scale;
  }

  /** Drops the fractional part. */
  public static double trunc(double value) {
    return Arithmetic.trunc(value);
  }

  /** Returns how far a number is above the whole number below it. */
  public static double fract(double value) {
    return value - Math.floor(value);
  }

  /** Returns the fractional and the whole part, both with the number's sign. */
  public static Tuple2<Double, Double> modf(double value) {
    return Tuple.of(value - trunc(value), trunc(value));
  }

  /** Wraps a number into the range from {@code low} up to, but without, {@code high}. */
  public static double wrap(double value, double low, double high) {
    return mod(value - low, high - low) + low;
  }

  /** Returns the logarithm to the given base. */
  public static double log(double value, double base) {
    return Math.log(value) / Math.log(base);
  }

  /** Returns the logarithm to base 2, which is exact for powers of two. */
  public static double log2(double value) {
    int exponent = Math.getExponent(value);
    return exponent + log(Math.scalb(value, -exponent), 2);
  }

  /** Returns the logarithm of the size of the gamma function, by Stirling's series. */
  public static double lgamma(double value) {
    if (Double.isInfinite(value) || (value <= 0 && value == Math.rint(value))) {
      return Double.POSITIVE_INFINITY;
    } else if (value < 0) {
      return Math.log(Math.PI / Math.sin(Math.PI * fract(value))) - lgamma(1 - value);
    }
    double x = value;
    double shift = 0;
    for (; x < 20; x++) {
      shift += Math.log(x);
    }
    double square = x * x;
    double series = (1 / 12.0 - (1 / 360.0 - (1 / 1260.0 - 1 / (1680 * square)) / square) / square);
    return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series / x - shift;
  }

  /** Returns how many bits a number needs; 0 for 0. */
  public static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /** Returns the bits at a range of places, moved down to the lowest ones. */
  public static long bits(long value, Range places) {
    long shifted = value >> places.first();
    return places.size() < Long.SIZE ? shifted & ((1L << places.size()) - 1) : shifted;
  }

  /** Returns the whole part of a number. */
  public static BigInteger toBigInt(double value) {
    if (!Double.isFinite(value)) {
      throw new ValueError(Values.text(value));
    }
    return new BigDecimal(value).toBigInteger();
  }

  /** Returns the first number, unless the second is smaller. */
  public static double min(double first, double second) {
    return second < first ? second : first;
  }

  /** Returns the first number, unless the second is smaller. */
  public static float min(float first, float second) {
    return second < first ? second : first;
  }

  /** Returns the first number, unless the second is larger. */
  public static double max(double first, double second) {
    return second > first ? second : first;
  }

  /** Returns the first number, unless the second is larger. */
  public static float max(float first, float second) {
    return second > first ? second : first;
  }
}
