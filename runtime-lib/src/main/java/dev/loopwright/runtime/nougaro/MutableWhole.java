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
