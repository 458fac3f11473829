package dev.loopwright.runtime.lolcode;

import dev.loopwright.runtime.Effect;
import org.jspecify.annotations.Nullable;

/** What a {@code WTF?} switches on, so that it can be a Java switch. */
@Effect(Effect.Kind.NONE)
public final class Cases {
  private Cases() {}

  /** A NUMBR as Java's switch needs it; the smallest {@code int} for one that is too large. */
  public static int numbr(long value) {
    return value == (int) value ? (int) value : Integer.MIN_VALUE;
  }

  /** As {@link #numbr(long)}; the smallest {@code int} also for what is no NUMBR. */
  public static int numbr(@Nullable Object value) {
    return Lol.own(value) instanceof Long numbr ? numbr(numbr.longValue()) : Integer.MIN_VALUE;
  }

  /** A YARN as it is, and for any other value a string that no {@code OMG} can spell. */
  public static String yarn(@Nullable Object value) {
    return value instanceof String yarn ? yarn : "\uDC00\uD800";
  }

  /** The position of the {@code OMG} literal with the value's type and value, or -1. */
  public static int match(@Nullable Object value, Object... literals) {
    for (int i = 0; i < literals.length; i++) {
      if (literals[i].getClass().isInstance(Lol.own(value)) && Lol.same(value, literals[i])) {
        return i;
      }
    }
    return -1;
  }
}
