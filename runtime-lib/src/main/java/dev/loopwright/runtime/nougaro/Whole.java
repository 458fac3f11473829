package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.common.Arithmetic;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An immutable whole number of any size. It stays a {@code long} inside until it must grow, and
 * becomes one again when it fits. Division rounds toward minus infinity.
 */
@Effect(Effect.Kind.NONE)
public final class Whole extends Number implements Comparable<Whole> {
  /** The number 0. */
  public static final Whole ZERO = new Whole(0);

  /** The number 1. */
  public static final Whole ONE = new Whole(1);

  private static final long serialVersionUID = 1L;

  // Each operation keeps its fast path small and free of try/catch, so that the JIT inlines it and
  // never allocates the intermediate results of an expression.
  final long small;
  final @Nullable BigInteger big;

  Whole(long small, @Nullable BigInteger big) {
    this.small = small;
    this.big = big;
  }

  private Whole(long small) {
    this(small, null);
  }

  /** Returns the number equal to {@code value}. */
  public static Whole of(long value) {
    return new Whole(value);
  }

  /** Returns the number equal to {@code value}. */
  public static Whole of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? new Whole(value.longValue()) : new Whole(0, value);
  }

  /** Returns the number that an optional sign and decimal digits spell. */
  public static Whole of(String digits) {
    return of(new BigInteger(digits));
  }

  /** Returns {@code this + other}. */
  public Whole plus(long other) {
    long sum = small + other;
    if (big == null && ((small ^ sum) & (other ^ sum)) >= 0) {
      return new Whole(sum);
    }
    return of(toBigInteger().add(BigInteger.valueOf(other)));
  }

  /** Returns {@code this + other}. */
  public Whole plus(Whole other) {
    return other.big == null ? plus(other.small) : of(toBigInteger().add(other.big));
  }

  /** Returns {@code this - other}. */
  public Whole minus(long other) {
    long difference = small - other;
    if (big == null && ((small ^ other) & (small ^ difference)) >= 0) {
      return new Whole(difference);
    }
    return of(toBigInteger().subtract(BigInteger.valueOf(other)));
  }

  /** Returns {@code this - other}. */
  public Whole minus(Whole other) {
    return other.big == null ? minus(other.small) : of(toBigInteger().subtract(other.big));
  }

  /** Returns {@code this * other}. */
  public Whole times(long other) {
    long product = small * other;
    if (big == null && Math.multiplyHigh(small, other) == product >> 63) {
      return new Whole(product);
    }
    return of(toBigInteger().multiply(BigInteger.valueOf(other)));
  }

  /** Returns {@code this * other}. */
  public Whole times(Whole other) {
    return other.big == null ? times(other.small) : of(toBigInteger().multiply(other.big));
  }

  /** Returns the quotient, rounded down. */
  public Whole floorDiv(long divisor) {
    if (big == null && divisor > 0) {
      return new Whole(small >= 0 ? small / divisor : Math.floorDiv(small, divisor));
    }
    return bigFloorDiv(BigInteger.valueOf(divisor));
  }

  /** Returns the quotient, rounded down. */
  public Whole floorDiv(Whole divisor) {
    return divisor.big == null ? floorDiv(divisor.small) : bigFloorDiv(divisor.big);
  }

  private Whole bigFloorDiv(BigInteger divisor) {
    return of(Arithmetic.floorDiv(toBigInteger(), nonZero(divisor)));
  }

  /** Returns the remainder, which has the sign of the divisor. */
  public long mod(long divisor) {
    if (big == null && divisor != 0) {
      return (small | divisor) >= 0 ? small % divisor : Math.floorMod(small, divisor);
    }
    return bigMod(BigInteger.valueOf(divisor)).longValue();
  }

  /** Returns the remainder, which has the sign of the divisor. */
  public Whole mod(Whole divisor) {
    return divisor.big == null ? new Whole(mod(divisor.small)) : of(bigMod(divisor.big));
  }

  private BigInteger bigMod(BigInteger divisor) {
    return Arithmetic.floorMod(toBigInteger(), nonZero(divisor));
  }

  private static BigInteger nonZero(BigInteger divisor) {
    if (divisor.signum() == 0) {
      throw Errors.divisionByZero();
    }
    return divisor;
  }

  /** Returns this number raised to {@code exponent}, which must not be negative. */
  public Whole pow(long exponent) {
    BigInteger base = toBigInteger();
    if (base.abs().bitLength() <= 1 && exponent > 2) {
      return pow(2 - exponent % 2);
    }
    if (exponent > Integer.MAX_VALUE / Math.max(1, base.bitLength())) {
      throw new ProgramError("the result of `^` is too large");
    }
    return of(base.pow((int) exponent));
  }

  /** Returns this number raised to {@code exponent}, which must not be negative. */
  public Whole pow(Whole exponent) {
    // Past a long, only 0, 1 and -1 have a power, and it depends on nothing but the parity.
    return pow(exponent.big == null ? exponent.small : Long.MAX_VALUE - 1 + exponent.mod(2));
  }

  /** Returns the smaller of the two. */
  public Whole min(Whole other) {
    return big == null && other.big == null
        ? new Whole(Math.min(small, other.small))
        : of(toBigInteger().min(other.toBigInteger()));
  }

  /** Returns the larger of the two. */
  public Whole max(Whole other) {
    return big == null && other.big == null
        ? new Whole(Math.max(small, other.small))
        : of(toBigInteger().max(other.toBigInteger()));
  }

  /** Returns {@code -this}. */
  public Whole negate() {
    return times(-1);
  }

  /** Returns the absolute value. */
  public Whole abs() {
    return signum() < 0 ? negate() : this;
  }

  /** Returns the bitwise and, in two's complement. */
  public Whole and(Whole other) {
    return big == null && other.big == null
        ? new Whole(small & other.small)
        : of(toBigInteger().and(other.toBigInteger()));
  }

  /** Returns the bitwise or, in two's complement. */
  public Whole or(Whole other) {
    return big == null && other.big == null
        ? new Whole(small | other.small)
        : of(toBigInteger().or(other.toBigInteger()));
  }

  /** Returns the bitwise exclusive or, in two's complement. */
  public Whole xor(Whole other) {
    return big == null && other.big == null
        ? new Whole(small ^ other.small)
        : of(toBigInteger().xor(other.toBigInteger()));
  }

  /** Returns the bitwise complement, {@code -this - 1}. */
  public Whole not() {
    return big == null ? new Whole(~small) : of(big.not());
  }

  /** Returns -1, 0 or 1 as this number is negative, zero or positive. */
  int signum() {
    return big == null ? Long.signum(small) : big.signum();
  }

  /** Tells whether this number equals {@code other}. */
  public boolean is(long other) {
    return big == null && small == other;
  }

  /** Compares as {@link #compareTo(Whole)} does. */
  public int compareTo(long other) {
    return big == null ? Long.compare(small, other) : big.signum();
  }

  @Override
  public int compareTo(Whole other) {
    return other.big == null ? compareTo(other.small) : toBigInteger().compareTo(other.big);
  }

  /** Returns the nearest {@code long}: for an index, or a limit that no count can reach. */
  public long clamped() {
    if (big == null) {
      return small;
    }
    return big.signum() > 0 ? Long.MAX_VALUE : Long.MIN_VALUE;
  }

  /** Returns the same number as a {@code BigInteger}. */
  public BigInteger toBigInteger() {
    return big == null ? BigInteger.valueOf(small) : big;
  }

  @Override
  public int intValue() {
    return (int) longValue();
  }

  @Override
  public long longValue() {
    return big == null ? small : big.longValue();
  }

  @Override
  public float floatValue() {
    return (float) doubleValue();
  }

  /** Returns the nearest {@code double}; it is an error when there is none. */
  @Override
  public double doubleValue() {
    double value = big == null ? (double) small : big.doubleValue();
    if (Double.isInfinite(value)) {
      throw new ProgramError("this int is too large to become a float");
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Whole whole && compareTo(whole) == 0;
  }

  @Override
  public int hashCode() {
    return big == null ? Long.hashCode(small) : big.hashCode();
  }

  @Override
  public String toString() {
    return big == null ? Long.toString(small) : big.toString();
  }
}
