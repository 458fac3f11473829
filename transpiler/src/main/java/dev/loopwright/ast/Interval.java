package dev.loopwright.ast;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;

/**
 * What is certain of a value if it is an int: it lies between two bounds, both included.
 *
 * @param onlyInts whether the value is an int whenever it is a value at all
 */
public record Interval(BigInteger low, BigInteger high, boolean onlyInts) {
  /** A bound of this size is no bound. */
  private static final BigInteger INFINITY = BigInteger.ONE.shiftLeft(128);

  private static final BigInteger HUGE = INFINITY.shiftRight(1);

  public static final Interval ANY = new Interval(INFINITY.negate(), INFINITY, false);
  public static final Interval NOTHING = new Interval(HUGE, HUGE.negate(), true);
  public static final Interval NO_INT = new Interval(HUGE, HUGE.negate(), false);
  public static final Interval LONG = of(Long.MIN_VALUE, Long.MAX_VALUE);
  public static final Interval TRUTH = of(0, 1);

  /** How often one statement can run: 2^56 times takes two years at a billion a second. */
  public static final Interval ANY_NUMBER_OF_PASSES = of(0, 1L << 56);

  public Interval {
    low = low.bitLength() < Long.SIZE ? low : low.max(INFINITY.negate()).min(HUGE);
    high = high.bitLength() < Long.SIZE ? high : high.min(INFINITY).max(HUGE.negate());
  }

  public static Interval of(long low, long high) {
    return new Interval(BigInteger.valueOf(low), BigInteger.valueOf(high), true);
  }

  public boolean isEmpty() {
    return low.compareTo(high) > 0;
  }

  public boolean isWithin(Interval other) {
    return low.compareTo(other.low) >= 0 && high.compareTo(other.high) <= 0;
  }

  public boolean fitsLong() {
    return !isEmpty() && isWithin(LONG);
  }

  public boolean isPositive() {
    return !isEmpty() && low.signum() > 0;
  }

  public boolean isNegative() {
    return !isEmpty() && high.signum() < 0;
  }

  public boolean isNeverNegative() {
    return !isEmpty() && low.signum() >= 0;
  }

  @SuppressWarnings("ReferenceEquality") // Only a shortcut.
  public Interval union(Interval other) {
    if (isEmpty() || other.isEmpty()) {
      return (isEmpty() ? other : this).mixed(other).mixed(this);
    } else if (other.isWithin(this)) {
      return mixed(other);
    }
    return new Interval(low.min(other.low), high.max(other.high), onlyInts && other.onlyInts);
  }

  public Interval intersect(Interval other) {
    return new Interval(low.max(other.low), high.min(other.high), onlyInts);
  }

  /** The larger range, with each bound in which it exceeds this one moved out to a landmark. */
  public Interval widenTo(Interval larger) {
    return isEmpty()
        ? larger
        : new Interval(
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
  public Interval leftOf(String comparison) {
    Interval allowed =
        switch (comparison) {
          case "<" -> new Interval(ANY.low, plus(of(-1, -1)).high, true);
          case "<=" -> new Interval(ANY.low, high, true);
          case ">" -> new Interval(plus(of(1, 1)).low, ANY.high, true);
          case ">=" -> new Interval(low, ANY.high, true);
          case "==" -> this;
          default -> ANY;
        };
    return onlyInts ? allowed : ANY;
  }

  /**
   * The result of an operator, by its usual symbol, on unbounded integers; one with one operand
   * ignores the other.
   */
  public Interval apply(String operator, Interval other) {
    if (isEmpty() || other.isEmpty()) {
      return operator.equals("/") ? ANY : NOTHING.mixed(this).mixed(other);
    }
    Interval result =
        switch (operator) {
          case "+" -> plus(other);
          case "-" -> plus(other.negate());
          case "*" -> times(other);
          case "negate" -> negate();
          case "abs" -> new Interval(BigInteger.ZERO, magnitude(), true);
          case "~" -> negate().plus(of(-1, -1));
          case "//" -> other.isPositive() ? dividedBy(other) : union(negate());
          case "%" -> other.remainders();
          case "^" -> power(other);
          case "&", "|", "^^" -> bitwise(operator, other);
          default -> ANY;
        };
    return result.mixed(this).mixed(other);
  }

  private Interval mixed(Interval other) {
    return onlyInts && !other.onlyInts ? new Interval(low, high, false) : this;
  }

  public Interval negate() {
    return new Interval(high.negate(), low.negate(), onlyInts);
  }

  public Interval plus(Interval other) {
    return new Interval(
        low.equals(ANY.low) || other.low.equals(ANY.low) ? ANY.low : low.add(other.low),
        high.equals(ANY.high) || other.high.equals(ANY.high) ? ANY.high : high.add(other.high),
        onlyInts && other.onlyInts);
  }

  public Interval times(Interval other) {
    List<BigInteger> corners =
        List.of(
            low.multiply(other.low),
            low.multiply(other.high),
            high.multiply(other.low),
            high.multiply(other.high));
    return new Interval(
        Collections.min(corners), Collections.max(corners), onlyInts && other.onlyInts);
  }

  /** The ints whose square can lie in this range. */
  public Interval roots() {
    BigInteger root = high.max(BigInteger.ZERO).sqrt();
    return high.compareTo(HUGE) >= 0 ? ANY : new Interval(root.negate(), root, true);
  }

  private Interval dividedBy(Interval positive) {
    return new Interval(
        low.equals(ANY.low) ? low : floorDiv(low, low.signum() < 0 ? positive.low : positive.high),
        high.equals(ANY.high)
            ? high
            : floorDiv(high, high.signum() < 0 ? positive.high : positive.low),
        true);
  }

  private static BigInteger floorDiv(BigInteger dividend, BigInteger divisor) {
    return dividend.subtract(dividend.mod(divisor)).divide(divisor);
  }

  private Interval remainders() {
    Interval nearerZero = plus(isPositive() ? of(-1, -1) : isNegative() ? of(1, 1) : of(0, 0));
    return nearerZero.union(of(0, 0));
  }

  private Interval power(Interval exponent) {
    boolean small = exponent.high.compareTo(BigInteger.valueOf(Long.SIZE)) <= 0;
    BigInteger size =
        small
            ? magnitude().max(BigInteger.ONE).pow(exponent.high.max(BigInteger.ZERO).intValue())
            : INFINITY;
    return new Interval(
        isNeverNegative() ? BigInteger.ZERO : size.negate(), size, exponent.isNeverNegative());
  }

  private Interval bitwise(String operator, Interval other) {
    if (operator.equals("&") && (isNeverNegative() || other.isNeverNegative())) {
      BigInteger mine = isNeverNegative() ? high : INFINITY;
      return new Interval(
          BigInteger.ZERO, other.isNeverNegative() ? mine.min(other.high) : mine, true);
    }
    Interval both = union(other);
    BigInteger limit = BigInteger.ONE.shiftLeft(both.magnitude().bitLength());
    return new Interval(
        both.isNeverNegative() ? BigInteger.ZERO : limit.negate(),
        limit.subtract(BigInteger.ONE),
        true);
  }

  private BigInteger magnitude() {
    return low.abs().max(high.abs());
  }

  /** All the values of an integral type. */
  public static Interval of(Type type) {
    return switch ((Type.Primitive) type.underlying()) {
      case BYTE -> of(Byte.MIN_VALUE, Byte.MAX_VALUE);
      case SHORT -> of(Short.MIN_VALUE, Short.MAX_VALUE);
      case CHAR -> of(0, Character.MAX_VALUE);
      case INT -> of(Integer.MIN_VALUE, Integer.MAX_VALUE);
      default -> LONG;
    };
  }
}
