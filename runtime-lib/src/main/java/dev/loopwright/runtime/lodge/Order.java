package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.collections.LongList;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.collections.Tuple2;
import dev.loopwright.runtime.collections.UnboxedList;
import dev.loopwright.runtime.common.Sequences;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;

/** Sorts and compares numbers, chars, strings, comparable objects, and tuples and lists of them. */
@Effect(Effect.Kind.CALLBACK)
public final class Order {
  private Order() {}

  /** Compares two values of one type. Tuples and lists go element by element. */
  @SuppressWarnings("unchecked") // The transpiler has checked that the type has an order.
  public static int compare(Object left, Object right) {
    // Testing for a class is much faster than for an interface.
    if (left instanceof Integer a && right instanceof Integer b) {
      return Integer.compare(a, b);
    } else if (left instanceof String a && right instanceof String b) {
      return a.compareTo(b);
    } else if (left instanceof Character a && right instanceof Character b) {
      return Character.compare(a, b);
    } else if (left instanceof Number a && right instanceof Number b) {
      return Nums.compare(a, b);
    } else if (left instanceof Tuple2<?, ?> a && right instanceof Tuple2<?, ?> b) {
      int order = compare(a.first(), b.first());
      return order != 0 ? order : compare(a.second(), b.second());
    } else if (left instanceof Tuple a && right instanceof Tuple b) {
      return Sequences.compare(a.values(), b.values(), Order::compare);
    } else if (left instanceof UniformTuple<?> a && right instanceof UniformTuple<?> b) {
      return Sequences.compare(a.values(), b.values(), Order::compare);
    } else if (left instanceof List<?> a && right instanceof List<?> b) {
      return Sequences.compare(a, b, Order::compare);
    }
    return ((Comparable<Object>) left).compareTo(right);
  }

  /** Sorts in ascending order. */
  public static <T> void sort(List<T> list) {
    list.sort(list instanceof IntList || list instanceof LongList ? null : Order::compare);
  }

  /** Sorts by a test of whether one value goes before another. Ties keep their order. */
  public static <T> void sort(List<T> list, BiPredicate<T, T> isBefore) {
    try {
      list.sort(comparator(isBefore));
    } catch (IllegalArgumentException e) {
      throw new ProgramError("the function given to `sort` contradicts itself");
    }
  }

  /** Returns a new list of the values in ascending order. */
  public static <T> List<T> sorted(Iterable<T> values) {
    List<T> list =
        values instanceof UnboxedList<T> unboxed ? Lists.slice(unboxed, 0) : Lists.copyOf(values);
    sort(list);
    return list;
  }

  /** Returns a new list of the values in the order of {@link #sort(List, BiPredicate)}. */
  public static <T> List<T> sorted(Iterable<T> values, BiPredicate<T, T> isBefore) {
    List<T> list = Lists.copyOf(values);
    sort(list, isBefore);
    return list;
  }

  /** Returns the first of the smallest values. */
  public static <T> T min(Iterable<T> values) {
    return Collections.min(atLeastOne(values), Order::compare);
  }

  /** Returns the first of the largest values. */
  public static <T> T max(Iterable<T> values) {
    return Collections.max(atLeastOne(values), Order::compare);
  }

  /** Returns the first value that no other goes before. */
  public static <T> T min(Iterable<T> values, BiPredicate<T, T> isBefore) {
    return Collections.min(atLeastOne(values), comparator(isBefore));
  }

  /** Returns the first value that goes before no other. */
  public static <T> T max(Iterable<T> values, BiPredicate<T, T> isBefore) {
    return Collections.max(atLeastOne(values), comparator(isBefore));
  }

  private static <T> Comparator<T> comparator(BiPredicate<T, T> isBefore) {
    return (a, b) -> Boolean.compare(isBefore.test(b, a), isBefore.test(a, b));
  }

  private static <T> List<T> atLeastOne(Iterable<T> values) {
    List<T> list = Lists.copyOf(values);
    if (list.isEmpty()) {
      throw new ProgramError("there are no values to choose from");
    }
    return list;
  }
}
