package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a value whose type is known only at run time is what an operation needs. */
@Effect(Effect.Kind.NONE)
public final class Expect {
  private Expect() {}

  /** Returns the value, which must be an int. */
  public static Whole whole(@Nullable Object value) {
    if (value instanceof Whole whole) {
      return whole;
    } else if (value instanceof Long || value instanceof Integer) {
      return Whole.of(((Number) value).longValue());
    } else if (value instanceof Boolean flag) {
      return Whole.of(flag ? 1 : 0);
    }
    throw Errors.expected("an int", value);
  }

  /** Returns the {@code long} nearest to the value, which must be an int. */
  public static long index(@Nullable Object value) {
    return whole(value).clamped();
  }

  /** Returns the {@code double} nearest to the value, which must be an int or a float. */
  public static double number(@Nullable Object value) {
    if (value instanceof Double number) {
      return number;
    } else if (Values.isInt(value)) {
      return whole(value).doubleValue();
    }
    throw Errors.expected("a number", value);
  }

  /** Returns the value, which must be a str. */
  public static String text(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    throw Errors.expected("a str", value);
  }

  /** Returns the value, which must be a list. */
  @SuppressWarnings("unchecked") // A list that is changed through this view holds any value.
  public static List<@Nullable Object> list(@Nullable Object value) {
    if (value instanceof List) {
      return (List<@Nullable Object>) value;
    }
    throw Errors.expected("a list", value);
  }

  /** Returns the value, which must not be {@code None}. */
  public static <T> T notNone(@Nullable T value) {
    if (value == null) {
      throw new ProgramError("this operation does not work on None");
    }
    return value;
  }

  /** Returns the value of a variable of any type, unless it is {@link Marker#UNDEFINED}. */
  public static @Nullable Object defined(@Nullable Object value, String name) {
    if (value == Marker.UNDEFINED) {
      throw undefined(name);
    }
    return value;
  }

  /** Returns the value of a variable that is null until it is assigned, and never None. */
  public static <T> T assigned(@Nullable T value, String name) {
    if (value == null) {
      throw undefined(name);
    }
    return value;
  }

  private static ProgramError undefined(String name) {
    return new ProgramError("`" + name + "` is not defined");
  }
}
