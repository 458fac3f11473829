package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.FixedArrays;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.common.FloatText;
import dev.loopwright.runtime.common.Sequences;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Operations on values of any type. */
@Effect(Effect.Kind.NONE)
public final class Values {
  private Values() {}

  /** Returns the text of any value. Strings and chars are quoted inside containers only. */
  @Effect(Effect.Kind.CALLBACK)
  public static String text(@Nullable Object value) {
    return new Speller(false).spell(value);
  }

  /** As {@link #text(Object)}, with lists in the square brackets of the brace syntax. */
  @Effect(Effect.Kind.CALLBACK)
  public static String show(@Nullable Object value) {
    return new Speller(false, true).spell(value);
  }

  /** Returns the fewest digits that identify the number, with a point or an exponent. */
  public static String text(double value) {
    return FloatText.of(value);
  }

  /** As {@link #text(double)}, for 32 bits. */
  public static String text(float value) {
    return FloatText.of(value);
  }

  /** As {@link #text(Object)}, where every {@code long} in the value is a {@code ulong}. */
  @Effect(Effect.Kind.CALLBACK)
  public static String unsignedText(@Nullable Object value) {
    return new Speller(true).spell(value);
  }

  /** Lodge's {@code =}: numbers by value whatever their types, containers by their elements. */
  public static boolean equal(@Nullable Object left, @Nullable Object right) {
    if (left instanceof Number a && right instanceof Number b) {
      return Nums.equal(a, b);
    } else if (left instanceof List<?> a && right instanceof List<?> b) {
      return equalElements(a, b);
    } else if (left instanceof Tuple a && right instanceof Tuple b) {
      return equalElements(a.values(), b.values());
    } else if (left instanceof UniformTuple<?> a && right instanceof UniformTuple<?> b) {
      return equalElements(a.values(), b.values());
    } else if (left instanceof Map<?, ?> a && right instanceof Map<?, ?> b) {
      return a.keySet().equals(b.keySet())
          && a.entrySet().stream().allMatch(item -> equal(item.getValue(), b.get(item.getKey())));
    } else if (left != null && right != null && isArray(left) && isArray(right)) {
      return equalElements(FixedArrays.asList(left), FixedArrays.asList(right));
    }
    return Objects.equals(left, right);
  }

  /** Lodge's {@code is}. Values that cannot change are the same when they are equal. */
  public static boolean same(@Nullable Object left, @Nullable Object right) {
    boolean isImmutable =
        left instanceof Number
            || left instanceof Character
            || left instanceof Boolean
            || left instanceof String
            || left instanceof Tuple
            || left instanceof UniformTuple<?>;
    return isImmutable ? equal(left, right) : left == right;
  }

  /** Lodge's {@code #}. */
  public static int hash(@Nullable Object value) {
    return Objects.hashCode(value != null && isArray(value) ? FixedArrays.asList(value) : value);
  }

  /** Returns a union's value as the generic type that a {@code swype} has found it to have. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <T> T narrow(Object value) {
    return (T) value;
  }

  static String quoted(@Nullable Object value) {
    return new Speller(false).quote(value);
  }

  private static boolean isArray(Object value) {
    return value.getClass().isArray();
  }

  private static boolean equalElements(List<?> left, List<?> right) {
    return Sequences.equal(left, right, Values::equal);
  }
}
