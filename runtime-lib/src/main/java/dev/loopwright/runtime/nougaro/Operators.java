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
    if (left instanceof String first && right instanceof String second) {
      return first + second;
    } else if (left instanceof List) {
      Expect.list(left).add(right);
      return left;
    }
    requireNumbers("+", left, right);
    return Numbers.add(number(left), number(right));
  }

  /** {@code left - right}. On a list it removes the element at an index, in place. */
  @Effect(Effect.Kind.MEMORY)
  public static Object subtract(@Nullable Object left, @Nullable Object right) {
    if (left instanceof List<?> list && Values.isInt(right)) {
      return Lists.remove(list, Expect.index(right));
    }
    requireNumbers("-", left, right);
    return Numbers.subtract(number(left), number(right));
  }

  /** {@code left * right}. It repeats a str or a list, and extends a list by another in place. */
  @Effect(Effect.Kind.MEMORY)
  public static Object multiply(@Nullable Object left, @Nullable Object right) {
    if (Values.isNum(left) && Values.isNum(right)) {
      return Numbers.multiply(number(left), number(right));
    } else if (Values.isInt(left) && (right instanceof String || right instanceof List)) {
      return multiply(right, left);
    } else if (left instanceof String text && Values.isInt(right)) {
      return Strings.repeat(text, Expect.index(right));
    } else if (left instanceof List<?> list && Values.isInt(right)) {
      return Lists.repeat(list, Expect.index(right));
    } else if (left instanceof List && right instanceof List<?> more) {
      return Lists.extend(Expect.list(left), more);
    }
    throw Errors.illegal("*", left, right);
  }

  /** {@code left / right}. On a list it gives the element at an index. */
  public static @Nullable Object divide(@Nullable Object left, @Nullable Object right) {
    if (left instanceof List<?> list && Values.isInt(right)) {
      return Lists.get(list, Expect.index(right));
    }
    requireNumbers("/", left, right);
    return Numbers.divide(number(left), number(right));
  }

  /** {@code left // right}. */
  public static Number floorDivide(@Nullable Object left, @Nullable Object right) {
    requireNumbers("//", left, right);
    return Numbers.floorDivide(number(left), number(right));
  }

  /** {@code left % right}. */
  public static Number mod(@Nullable Object left, @Nullable Object right) {
    requireNumbers("%", left, right);
    return Numbers.mod(number(left), number(right));
  }

  /** {@code left ^ right}. */
  public static Number power(@Nullable Object left, @Nullable Object right) {
    requireNumbers("^", left, right);
    return Numbers.power(number(left), number(right));
  }

  /** {@code -value}, which multiplies by -1, and so empties a str or a list. */
  public static Object negate(@Nullable Object value) {
    return multiply(value, -1L);
  }

  private static Number number(@Nullable Object value) {
    return value instanceof Number number ? number : Expect.whole(value);
  }

  private static void requireNumbers(
      String operator, @Nullable Object left, @Nullable Object right) {
    if (!Values.isNum(left) || !Values.isNum(right)) {
      throw Errors.illegal(operator, left, right);
    }
  }
}
