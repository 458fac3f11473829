package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;

/** Arithmetic on {@code nums}: 64-bit while both operands are whole, else in doubles. */
@Effect(Effect.Kind.NONE)
public final class Nums {
  private Nums() {}

  /** Returns {@code a + b}. */
  public static Number add(Number a, Number b) {
    if (areWhole(a, b)) {
      return a.longValue() + b.longValue();
    }
    return a.doubleValue() + b.doubleValue();
  }

  /** Returns {@code a - b}. */
  public static Number subtract(Number a, Number b) {
    if (areWhole(a, b)) {
      return a.longValue() - b.longValue();
    }
    return a.doubleValue() - b.doubleValue();
  }

  /** Returns {@code a * b}. */
  public static Number multiply(Number a, Number b) {
    if (areWhole(a, b)) {
      return a.longValue() * b.longValue();
    }
    return a.doubleValue() * b.doubleValue();
  }

  /** Returns {@code a // b}. */
  public static Number wholeQuotient(Number a, Number b) {
    if (areWhole(a, b)) {
      return a.longValue() / b.longValue();
    }
    return Numbers.wholeQuotient(a.doubleValue(), b.doubleValue());
  }

  /** Returns {@code a % b}. */
  public static Number remainder(Number a, Number b) {
    if (areWhole(a, b)) {
      return a.longValue() % b.longValue();
    }
    return a.doubleValue() % b.doubleValue();
  }

  /** Returns {@code a ** b}, which is whole only if the exponent is not negative. */
  public static Number power(Number a, Number b) {
    if (areWhole(a, b) && b.longValue() >= 0) {
      return Numbers.power(a.longValue(), b.longValue());
    }
    return Math.pow(a.doubleValue(), b.doubleValue());
  }

  /** Returns {@code -a}. */
  public static Number negate(Number a) {
    return multiply(a, -1);
  }

  /** Returns the number without its sign. */
  public static Number abs(Number a) {
    return less(a, 0) ? negate(a) : a;
  }

  /** Returns the number, as an {@code int} if it is whole. */
  public static Number wholeAsInt(Number a) {
    if (a instanceof Long) {
      return a.intValue();
    }
    return a;
  }

  /** Returns the number, as a {@code float} if it is not whole. */
  public static Number fractionAsFloat(Number a) {
    if (a instanceof Double) {
      return a.floatValue();
    }
    return a;
  }

  /** Adds up the numbers. */
  public static Number sum(Iterable<? extends Number> values) {
    Number sum = 0L;
    for (Number value : values) {
      sum = add(sum, value);
    }
    return sum;
  }

  /** Returns {@code a = b}. */
  public static boolean equal(Number a, Number b) {
    return areWhole(a, b) ? a.longValue() == b.longValue() : a.doubleValue() == b.doubleValue();
  }

  /** Returns {@code a < b}. */
  public static boolean less(Number a, Number b) {
    return areWhole(a, b) ? a.longValue() < b.longValue() : a.doubleValue() < b.doubleValue();
  }

  /** Returns {@code a <= b}. */
  public static boolean atMost(Number a, Number b) {
    return less(a, b) || equal(a, b);
  }

  /** Returns {@code a > b}. */
  public static boolean greater(Number a, Number b) {
    return less(b, a);
  }

  /** Returns {@code a >= b}. */
  public static boolean atLeast(Number a, Number b) {
    return atMost(b, a);
  }

  /** A total order, for sorting. */
  static int compare(Number a, Number b) {
    return areWhole(a, b)
        ? Long.compare(a.longValue(), b.longValue())
        : Double.compare(a.doubleValue() + 0.0, b.doubleValue() + 0.0);
  }

  private static boolean areWhole(Number a, Number b) {
    return !(a instanceof Double
        || a instanceof Float
        || b instanceof Double
        || b instanceof Float);
  }
}
