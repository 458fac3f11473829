package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.collections.Tuple2;
import dev.loopwright.runtime.collections.Tuple3;
import dev.loopwright.runtime.collections.UnboxedList;
import dev.loopwright.runtime.common.Arithmetic;
import dev.loopwright.runtime.common.Sequences;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What every 11l value can do: be printed, ordered and copied. */
@Effect(Effect.Kind.NONE)
public final class Values {
  private Values() {}

  /** Returns {@code 1B} or {@code 0B}. */
  public static String text(boolean value) {
    return value ? "1B" : "0B";
  }

  /** Returns a number with at most nine decimals, and an exponent if it is very large or small. */
  public static String text(double value) {
    return Decimals.shortest(value, 9);
  }

  /** Returns a single-precision number with at most six decimals. */
  public static String text(float value) {
    return Decimals.shortest(value, 6);
  }

  /** Returns any value as 11l prints it. */
  public static String text(@Nullable Object value) {
    if (value == null) {
      return "N";
    } else if (value instanceof String || value instanceof Integer || value instanceof Character) {
      return value.toString();
    } else if (value instanceof Boolean bool) {
      return text(bool.booleanValue());
    } else if (value instanceof Double number) {
      return text(number.doubleValue());
    } else if (value instanceof Float number) {
      return text(number.floatValue());
    } else if (value instanceof Tuple tuple) {
      return "(" + Elements.join(tuple.values(), ", ") + ")";
    } else if (value instanceof Set<?> set) {
      return "Set([" + Elements.join(set, ", ") + "])";
    } else if (value instanceof Deque<?> deque) {
      return "Deque([" + Elements.join(deque, ", ") + "])";
    } else if (value instanceof List<?> list) {
      return "[" + Elements.join(list, ", ") + "]";
    }
    return value.toString();
  }

  /** Orders two values of one type; tuples and collections go by their first difference. */
  public static int compare(Object left, Object right) {
    // The commonest keys are kept apart from the recursion, so that the JIT inlines their tests.
    if (left instanceof Tuple2<?, ?> a && right instanceof Tuple2<?, ?> b) {
      int order = compareItems(a.first(), b.first());
      return order != 0 ? order : compareItems(a.second(), b.second());
    }
    return compareItems(left, right);
  }

  private static int compareItems(Object left, Object right) {
    if (left instanceof Integer a && right instanceof Integer b) {
      return Integer.compare(a, b);
    }
    return left instanceof String a && right instanceof String b
        ? a.compareTo(b)
        : compareOthers(left, right);
  }

  @SuppressWarnings("unchecked") // Both have the same 11l type.
  private static int compareOthers(Object left, Object right) {
    // Testing for a class is much faster than for an interface.
    if (left instanceof Double a && right instanceof Double b) {
      return Double.compare(a + 0.0, b + 0.0); // Adding zero makes -0.0 equal to 0.0.
    } else if (left instanceof Long a && right instanceof Long b) {
      return Long.compare(a, b);
    } else if (left instanceof Character a && right instanceof Character b) {
      return Character.compare(a, b);
    } else if (left instanceof Tuple3<?, ?, ?> a && right instanceof Tuple3<?, ?, ?> b) {
      int order = compareItems(a.first(), b.first());
      order = order != 0 ? order : compareItems(a.second(), b.second());
      return order != 0 ? order : compareItems(a.third(), b.third());
    } else if (left instanceof Float a && right instanceof Float b) {
      return Float.compare(a + 0f, b + 0f);
    } else if (left instanceof Tuple a && right instanceof Tuple b) {
      return Sequences.compare(a.values(), b.values(), Values::compare);
    } else if (left instanceof Iterable<?> a && right instanceof Iterable<?> b) {
      return Sequences.compare(a, b, Values::compare);
    }
    return ((Comparable<Object>) left).compareTo(right);
  }

  /** As {@link #compare}, but NaN where a NaN decides, so that every test of the result fails. */
  public static double comparePartially(Object left, Object right) {
    if (left instanceof Integer || left instanceof String || left instanceof Long) {
      return compareItems(left, right);
    } else if (left instanceof Double || left instanceof Float) {
      return Arithmetic.comparePartially(
          ((Number) left).doubleValue(), ((Number) right).doubleValue());
    } else if (left instanceof Tuple a && right instanceof Tuple b) {
      return Sequences.comparePartially(a.values(), b.values(), Values::comparePartially);
    } else if (left instanceof List<?> a && right instanceof List<?> b) {
      return Sequences.comparePartially(a, b, Values::comparePartially);
    }
    return compare(left, right);
  }

  /** The operator {@code ==}. Unlike {@code equals}, it has -0.0 equal 0.0, and NaN nothing. */
  public static boolean equal(@Nullable Object left, @Nullable Object right) {
    if (left instanceof Double a && right instanceof Double b) {
      return a.doubleValue() == b.doubleValue();
    } else if (left instanceof Float a && right instanceof Float b) {
      return a.floatValue() == b.floatValue();
    } else if (left instanceof Integer || left instanceof String || left instanceof Character) {
      return left.equals(right); // Spares the commonest elements the slow tests for interfaces.
    } else if (left instanceof Tuple a && right instanceof Tuple b) {
      return equal(a.values(), b.values());
    } else if (left instanceof List<?> a && right instanceof List<?> b) {
      return Sequences.equal(a, b, Values::equal);
    } else if (left instanceof Set<?> a && right instanceof Set<?> b) {
      return equal(Lists.copyOf(a), Lists.copyOf(b));
    } else if (left instanceof Dict<?, ?> a && right instanceof Dict<?, ?> b) {
      return equal(a.items(), b.items());
    }
    return Objects.equals(left, right);
  }

  /** Returns a value that shares nothing changeable with the given one. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.COPIES)
  @SuppressWarnings("unchecked") // Each copy has the class of its original.
  public static <T> T copy(T value) {
    if (value instanceof Integer || value instanceof String) {
      return value;
    } else if (value instanceof List<?> list) {
      return (T) copyList(list);
    } else if (value instanceof Copyable<?> object) {
      return (T) object.copy();
    } else if (value instanceof TreeSet<?> set) {
      return (T) set.clone(); // The elements of a set never change.
    } else if (value instanceof Tuple tuple) {
      return (T) tupleOf(copyList(tuple.values()).toArray());
    }
    return value;
  }

  private static <T> List<?> copyList(List<T> list) {
    List<T> result = Lists.slice(list, 0);
    if (!(result instanceof UnboxedList)) {
      for (int i = 0; i < result.size(); i++) {
        result.set(i, copy(result.get(i)));
      }
    }
    return result;
  }

  /** Returns a tuple whose items have one type, with another value at {@code index}. */
  @SuppressWarnings("unchecked") // The result has the size and the item types of the original.
  public static <T extends Tuple> T with(T tuple, int index, Object value) {
    Object[] items = tuple.values().toArray();
    items[index] = value;
    return (T) tupleOf(items);
  }

  private static Tuple tupleOf(Object[] v) {
    return switch (v.length) {
      case 2 -> Tuple.of(v[0], v[1]);
      case 3 -> Tuple.of(v[0], v[1], v[2]);
      case 4 -> Tuple.of(v[0], v[1], v[2], v[3]);
      case 5 -> Tuple.of(v[0], v[1], v[2], v[3], v[4]);
      case 6 -> Tuple.of(v[0], v[1], v[2], v[3], v[4], v[5]);
      case 7 -> Tuple.of(v[0], v[1], v[2], v[3], v[4], v[5], v[6]);
      default -> Tuple.of(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]);
    };
  }

  /** Returns a value that must not be {@code N}: the postfix operator {@code !}. */
  public static <T> T nonNull(@Nullable T value) {
    if (value == null) {
      throw new ProgramError("this value is N");
    }
    return value;
  }
}
