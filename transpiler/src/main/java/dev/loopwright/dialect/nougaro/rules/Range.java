package dev.loopwright.dialect.nougaro.rules;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/**
 * What is certain of a value if it is an int: it lies between two bounds, both included.
 *
 * @param onlyInts whether the value is an int whenever it is a value at all
 */
public record Range(BigInteger low, BigInteger high, boolean onlyInts) {
  /** A bound of this size is no bound. */
  private static final BigInteger INFINITY = BigInteger.ONE.shiftLeft(128);

  private static final BigInteger HUGE = INFINITY.shiftRight(1);

  public static final Range ANY = new Range(INFINITY.negate(), INFINITY, false);
  public static final Range NOTHING = new Range(HUGE, HUGE.negate(), true);
  public static final Range NO_INT = new Range(HUGE, HUGE.negate(), false);
  static final Range LONG = of(Long.MIN_VALUE, Long.MAX_VALUE);
  public static final Range TRUTH = of(0, 1);

  /** How often one statement can run: 2^56 times takes two years at a billion a second. */
  public static final Range ANY_NUMBER_OF_PASSES = of(0, 1L << 56);

  public Range {
    low = low.max(INFINITY.negate()).min(HUGE);
    high = high.min(INFINITY).max(HUGE.negate());
  }

  public static Range of(long low, long high) {
    return new Range(BigInteger.valueOf(low), BigInteger.valueOf(high), true);
  }

  public boolean isEmpty() {
    return low.compareTo(high) > 0;
  }

  public boolean isWithin(Range other) {
    return low.compareTo(other.low) >= 0 && high.compareTo(other.high) <= 0;
  }

  public boolean fitsLong() {
    return !isEmpty() && isWithin(LONG);
  }

  boolean isPositive() {
    return !isEmpty() && low.signum() > 0;
  }

  boolean isNegative() {
    return !isEmpty() && high.signum() < 0;
  }

  public boolean isNeverNegative() {
    return !isEmpty() && low.signum() >= 0;
  }

  public Range union(Range other) {
    if (isEmpty() || other.isEmpty()) {
      return (isEmpty() ? other : this).mixed(other).mixed(this);
    }
    return new Range(low.min(other.low), high.max(other.high), onlyInts && other.onlyInts);
  }

  public Range intersect(Range other) {
    return new Range(low.max(other.low), high.min(other.high), onlyInts);
  }

  /** The larger range, with each bound in which it exceeds this one moved out to a landmark. */
  public Range widenTo(Range larger) {
    return isEmpty()
        ? larger
        : new Range(
            larger.low.equals(low) ? low : landmark(larger.low.negate()).negate(),
            larger.high.equals(high) ? high : landmark(larger.high),
            larger.onlyInts);
  }

  /** The first bound worth trying above a number: past any index, then well within a long. */
  private static BigInteger landmark(BigInteger number) {
    for (int bits : new int[] {Integer.SIZE, Long.SIZE - 2}) {
      if (number.compareTo(BigInteger.ONE.shiftLeft(bits)) <= 0) {
        return BigInteger.ONE.shiftLeft(bits);
      }
    }
    return INFINITY;
  }

  /** The ints that can stand on the left of this comparison with a value of this range. */
  public Range leftOf(String comparison) {
    Range allowed =
        switch (comparison) {
          case "<" -> new Range(ANY.low, plus(of(-1, -1)).high, true);
          case "<=" -> new Range(ANY.low, high, true);
          case ">" -> new Range(plus(of(1, 1)).low, ANY.high, true);
          case ">=" -> new Range(low, ANY.high, true);
          case "==" -> this;
          default -> ANY;
        };
    return onlyInts ? allowed : ANY;
  }

  /** The result of an operator of {@link Arithmetic}; one with one operand ignores the other. */
  public Range apply(String operator, Range other) {
    if (isEmpty() || other.isEmpty()) {
      return operator.equals("/") ? ANY : NOTHING.mixed(this).mixed(other);
    }
    Range result =
        switch (operator) {
          case "+" -> plus(other);
          case "-" -> plus(other.negate());
          case "*" -> times(other);
          case "negate" -> negate();
          case "abs" -> new Range(BigInteger.ZERO, magnitude(), true);
          case "~" -> negate().plus(of(-1, -1));
          case "//" -> other.isPositive() ? dividedBy(other) : union(negate());
          case "%" -> other.remainders();
          case "^" -> power(other);
          case "&", "|", "^^" -> bitwise(operator, other);
          default -> ANY;
        };
    return result.mixed(this).mixed(other);
  }

  private Range mixed(Range other) {
    return new Range(low, high, onlyInts && other.onlyInts);
  }

  Range negate() {
    return new Range(high.negate(), low.negate(), onlyInts);
  }

  public Range plus(Range other) {
    return new Range(
        low.equals(ANY.low) || other.low.equals(ANY.low) ? ANY.low : low.add(other.low),
        high.equals(ANY.high) || other.high.equals(ANY.high) ? ANY.high : high.add(other.high),
        onlyInts && other.onlyInts);
  }

  public Range times(Range other) {
    List<BigInteger> corners =
        List.of(
            low.multiply(other.low),
            low.multiply(other.high),
            high.multiply(other.low),
            high.multiply(other.high));
    return new Range(
        Collections.min(corners), Collections.max(corners), onlyInts && other.onlyInts);
  }

  /** The ints whose square can lie in this range. */
  public Range roots() {
    BigInteger root = high.max(BigInteger.ZERO).sqrt();
    return high.compareTo(HUGE) >= 0 ? ANY : new Range(root.negate(), root, true);
  }

  private Range dividedBy(Range positive) {
    return new Range(
        low.equals(ANY.low) ? low : floorDiv(low, low.signum() < 0 ? positive.low : positive.high),
        high.equals(ANY.high)
            ? high
            : floorDiv(high, high.signum() < 0 ? positive.high : positive.low),
        true);
  }

  private static BigInteger floorDiv(BigInteger dividend, BigInteger divisor) {
    return dividend.subtract(dividend.mod(divisor)).divide(divisor);
  }

  private Range remainders() {
    Range nearerZero = plus(isPositive() ? of(-1, -1) : isNegative() ? of(1, 1) : of(0, 0));
    return nearerZero.union(of(0, 0));
  }

  private Range power(Range exponent) {
    boolean small = exponent.high.compareTo(BigInteger.valueOf(Long.SIZE)) <= 0;
    BigInteger size =
        small
            ? magnitude().max(BigInteger.ONE).pow(exponent.high.max(BigInteger.ZERO).intValue())
            : INFINITY;
    return new Range(
        isNeverNegative() ? BigInteger.ZERO : size.negate(), size, exponent.isNeverNegative());
  }

  private Range bitwise(String operator, Range other) {
    if (operator.equals("&") && (isNeverNegative() || other.isNeverNegative())) {
      BigInteger mine = isNeverNegative() ? high : INFINITY;
      return new Range(
          BigInteger.ZERO, other.isNeverNegative() ? mine.min(other.high) : mine, true);
    }
    Range both = union(other);
    BigInteger limit = BigInteger.ONE.shiftLeft(both.magnitude().bitLength());
    return new Range(
        both.isNeverNegative() ? BigInteger.ZERO : limit.negate(),
        limit.subtract(BigInteger.ONE),
        true);
  }

  private BigInteger magnitude() {
    return low.abs().max(high.abs());
  }
}
