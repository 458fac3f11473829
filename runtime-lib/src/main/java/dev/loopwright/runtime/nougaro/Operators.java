package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nougaro's arithmetic operators, for operands whose types are known only at run time. */
@Effect(Effect.Kind.NONE)
public final class Operators {
  private Operators() {}

  /** {@code left + right}. On a list it appends, in place. */
  @Effect(Effect.Kind.MEMORY)
  public static Object add(@Nullable Object left, @Nullable Object right) {
    if (ints(left, right)) {
      return Expect.whole(left).plus(Expect.whole(right));
    } else if (left instanceof String first && right instanceof String second) {
      return first + second;
    } else if (left instanceof List) {
      return Lists.append(Expect.list(left), right);
    }
    requireNumbers("+", left, right);
    return Expect.number(left) + Expect.number(right);
  }

  /** {@code left - right}. On a list it removes the element at an index, in place. */
  @Effect(Effect.Kind.MEMORY)
  public static Object subtract(@Nullable Object left, @Nullable Object right) {
    if (ints(left, right)) {
      return Expect.whole(left).minus(Expect.whole(right));
    } else if (left instanceof List<?> list && Values.isInt(right)) {
      return Lists.remove(list, Expect.index(right));
    }
    requireNumbers("-", left, right);
    return Expect.number(left) - Expect.number(right);
  }

  /** {@code left * right}. It repeats a str or a list, and extends a list by another in place. */
  @Effect(Effect.Kind.MEMORY)
  public static Object multiply(@Nullable Object left, @Nullable Object right) {
    if (ints(left, right)) {
      return Expect.whole(left).times(Expect.whole(right));
    } else if (Values.isInt(left) && (right instanceof String || right instanceof List)) {
      return multiply(right, left);
    } else if (left instanceof String text && Values.isInt(right)) {
      return Strings.repeat(text, Expect.index(right));
    } else if (left instanceof List<?> list && Values.isInt(right)) {
      return Lists.repeat(list, Expect.index(right));
    } else if (left instanceof List && right instanceof List<?> more) {
      return Lists.extend(Expect.list(left), more);
    }
    requireNumbers("*", left, right);
    return Expect.number(left) * Expect.number(right);
  }

  /** {@code left / right}. On a list it gives the element at an index. */
  public static @Nullable Object divide(@Nullable Object left, @Nullable Object right) {
    if (ints(left, right)) {
      return Floats.divide(Expect.whole(left), Expect.whole(right));
    } else if (left instanceof List<?> list && Values.isInt(right)) {
      return Lists.get(list, Expect.index(right));
    }
    requireNumbers("/", left, right);
    return Floats.divide(Expect.number(left), Expect.number(right));
  }

  /** {@code left // right}. */
  public static Object floorDivide(@Nullable Object left, @Nullable Object right) {
    if (ints(left, right)) {
      return Expect.whole(left).floorDiv(Expect.whole(right));
    }
    requireNumbers("//", left, right);
    return Floats.floorDiv(Expect.number(left), Expect.number(right));
  }

  /** {@code left % right}. */
  public static Object mod(@Nullable Object left, @Nullable Object right) {
    if (ints(left, right)) {
      return Expect.whole(left).mod(Expect.whole(right));
    }
    requireNumbers("%", left, right);
    return Floats.mod(Expect.number(left), Expect.number(right));
  }

  /** {@code left ^ right}: an int when both are ints and the exponent is not negative. */
  public static Object power(@Nullable Object left, @Nullable Object right) {
    if (ints(left, right) && Expect.index(right) >= 0) {
      return Expect.whole(left).pow(Expect.whole(right));
    }
    requireNumbers("^", left, right);
    return Floats.pow(Expect.number(left), Expect.number(right));
  }

  /** {@code -value}, which multiplies by -1, and so empties a str or a list. */
  public static Object negate(@Nullable Object value) {
    return multiply(value, -1L);
  }

  private static boolean ints(@Nullable Object left, @Nullable Object right) {
    return Values.isInt(left) && Values.isInt(right);
  }

  private static void requireNumbers(
      String operator, @Nullable Object left, @Nullable Object right) {
    if (!Values.isNum(left) || !Values.isNum(right)) {
      throw Errors.illegal(operator, left, right);
    }
  }
}
