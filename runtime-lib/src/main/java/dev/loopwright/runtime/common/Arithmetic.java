package dev.loopwright.runtime.common;

import java.math.BigInteger;

/** The arithmetic that Java lacks. What is an error, and in which words, is left to the caller. */
public final class Arithmetic {
  private Arithmetic() {}

  /** Returns the power, which wraps as multiplication does. The exponent must not be negative. */
  public static long wrappingPower(long base, long exponent) {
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

  /** Returns the quotient rounded towards negative infinity. */
  public static BigInteger floorDiv(BigInteger dividend, BigInteger divisor) {
    return dividend.subtract(floorMod(dividend, divisor)).divide(divisor);
  }

  /** Returns the remainder that has the sign of the divisor. */
  public static BigInteger floorMod(BigInteger dividend, BigInteger divisor) {
    BigInteger rest = dividend.remainder(divisor);
    return rest.signum() * divisor.signum() < 0 ? rest.add(divisor) : rest;
  }

  /** Returns the nearest whole number; a half rounds away from zero. */
  public static double roundHalfAway(double value) {
    double whole = trunc(value);
    return Math.abs(value - whole) >= 0.5 ? whole + Math.signum(value) : whole;
  }

  /** Drops the fractional part. */
  public static double trunc(double value) {
    return value < 0 ? Math.ceil(value) : Math.floor(value);
  }

  /** Returns the product of the numbers from 1 to {@code last}; 1 if there are none. */
  public static BigInteger factorial(int last) {
    return last < 2 ? BigInteger.ONE : product(2, last);
  }

  /** Halving the range keeps the factors of each multiplication alike in size, which is faster. */
  private static BigInteger product(int first, int last) {
    if (first == last) {
      return BigInteger.valueOf(first);
    }
    int middle = (first + last) >>> 1;
    return product(first, middle).multiply(product(middle + 1, last));
  }

  /** Returns -1, 0 or 1 as Java's operators order the two, and NaN if they do not. */
  public static double comparePartially(double left, double right) {
    if (left == right) {
      return 0;
    }
    return left < right ? -1 : left > right ? 1 : Double.NaN;
  }
}
