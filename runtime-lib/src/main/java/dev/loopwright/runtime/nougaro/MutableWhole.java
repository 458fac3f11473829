package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A variable for a {@link Whole} that a tight loop keeps changing. HotSpot must allocate an object
 * that lives from one pass to the next, but can keep this one's two fields in registers.
 */
@Effect(Effect.Kind.NONE)
public final class MutableWhole {
  private long small;
  private @Nullable BigInteger big;

  /** Starts with the given value. */
  public MutableWhole(long value) {
    small = value;
  }

  /** Starts with the given value. */
  public MutableWhole(Whole value) {
    small = value.small;
    big = value.big;
  }

  /** Returns the current value, which later changes leave alone. */
  public Whole get() {
    return new Whole(small, big);
  }

  /** Returns {@code this + other}. */
  public Whole plus(long other) {
    return get().plus(other);
  }

  /** Returns {@code this + other}. */
  public Whole plus(Whole other) {
    return get().plus(other);
  }

  /** Returns {@code this - other}. */
  public Whole minus(long other) {
    return get().minus(other);
  }

  /** Returns {@code this - other}. */
  public Whole minus(Whole other) {
    return get().minus(other);
  }

  /** Returns {@code this * other}. */
  public Whole times(long other) {
    return get().times(other);
  }

  /** Returns {@code this * other}. */
  public Whole times(Whole other) {
    return get().times(other);
  }

  /** Returns the quotient, rounded down. */
  public Whole floorDiv(long other) {
    return get().floorDiv(other);
  }

  /** Returns the quotient, rounded down. */
  public Whole floorDiv(Whole other) {
    return get().floorDiv(other);
  }

  /** Returns the remainder, which has the sign of the divisor. */
  public long mod(long other) {
    return get().mod(other);
  }

  /** Returns the remainder, which has the sign of the divisor. */
  public Whole mod(Whole other) {
    return get().mod(other);
  }

  /** Returns a number with the sign of {@code this - other}. */
  public int compareTo(long other) {
    return get().compareTo(other);
  }

  /** Returns a number with the sign of {@code this - other}. */
  public int compareTo(Whole other) {
    return get().compareTo(other);
  }

  /** Tells whether the value equals {@code other}. */
  public boolean is(long other) {
    return get().is(other);
  }

  /** Replaces the value. */
  @Effect(Effect.Kind.MEMORY)
  public void set(long value) {
    small = value;
    big = null;
  }

  /** Replaces the value. */
  @Effect(Effect.Kind.MEMORY)
  public void set(Whole value) {
    small = value.small;
    big = value.big;
  }
}
