package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Range;
import dev.loopwright.runtime.collections.DoubleList;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.collections.UnboxedList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;

/** Sorts and searches by 11l's order of values. Sorting keeps equal elements in their order. */
@Effect(Effect.Kind.NONE)
public final class Sorting {
  private Sorting() {}

  /** Sorts in ascending order. */
  @Effect(Effect.Kind.MEMORY)
  public static <T> void sort(List<T> list) {
    list.sort(list instanceof UnboxedList && !hasNegativeZero(list) ? null : Values::compare);
  }

  /** Java's own order puts it before 0.0, which is equal to it. */
  private static boolean hasNegativeZero(List<?> list) {
    return list instanceof DoubleList && Collections.frequency(list, -0.0) > 0;
  }

  /** Sorts in ascending order of what {@code key} makes of each element. */
  @Effect(Effect.Kind.MEMORY)
  public static <T, K> void sort(List<T> list, Function<T, K> key) {
    sort(list, key, false);
  }

  /** Sorts by what {@code key} makes of each element, in either direction. */
  @Effect(Effect.Kind.MEMORY)
  public static <T, K> void sort(List<T> list, Function<T, K> key, boolean reverse) {
    // Each key is made once, not once for each comparison.
    List<K> keys = Lists.map(list, key);
    List<T> elements = Lists.copyOf(list);
    long[] order = order(keys, reverse);
    for (int i = 0; i < order.length; i++) {
      list.set(i, elements.get((int) order[i]));
    }
  }

  /** The places of the keys in the order of the keys, each in the lower half of a number. */
  private static long[] order(List<?> keys, boolean reverse) {
    long[] order = new long[keys.size()];
    for (int i = 0; i < order.length; i++) {
      if (!(keys.get(i) instanceof Integer key)) {
        List<Integer> places = Lists.copyOf(Range.until(0, order.length));
        sortWith(places, (a, b) -> Values.compare(keys.get(a), keys.get(b)), reverse);
        Arrays.setAll(order, places::get);
        return order;
      }
      order[i] = (long) (reverse ? ~key : key) << Integer.SIZE | i;
    }
    Arrays.sort(order);
    return order;
  }

  /** Sorts in descending order. */
  @Effect(Effect.Kind.MEMORY)
  public static <T> void sortDescending(List<T> list) {
    sortWith(list, Values::compare, true);
  }

  /** Sorts in descending order of what {@code key} makes of each element. */
  @Effect(Effect.Kind.MEMORY)
  public static <T, K> void sortDescending(List<T> list, Function<T, K> key) {
    sort(list, key, true);
  }

  /** Returns a new array in ascending order. */
  public static <T, L extends List<T>> L sorted(L list) {
    L result = Lists.slice(list, 0);
    sort(result);
    return result;
  }

  /** Returns a new array in ascending order of what {@code key} makes of each element. */
  public static <T, K, L extends List<T>> L sorted(L list, Function<T, K> key) {
    return sorted(list, key, false);
  }

  /** Returns a new array in either order of what {@code key} makes of each element. */
  public static <T, K, L extends List<T>> L sorted(L list, Function<T, K> key, boolean reverse) {
    L result = Lists.slice(list, 0);
    sort(result, key, reverse);
    return result;
  }

  /** Returns a new array in descending order. */
  public static <T, L extends List<T>> L sortedDescending(L list) {
    return sortedWith(list, Values::compare, true);
  }

  /** Returns a new array in descending order of what {@code key} makes of each element. */
  public static <T, K, L extends List<T>> L sortedDescending(L list, Function<T, K> key) {
    return sorted(list, key, true);
  }

  /** Sorts by a function that is negative when its first argument is the smaller. */
  @Effect(Effect.Kind.MEMORY)
  public static <T> void sortWith(List<T> list, Comparator<T> order, boolean reverse) {
    list.sort(reverse ? order.reversed() : order);
  }

  /** Returns a new array, sorted as by {@link #sortWith}. */
  public static <T, L extends List<T>> L sortedWith(L list, Comparator<T> order, boolean reverse) {
    L result = Lists.slice(list, 0);
    sortWith(result, order, reverse);
    return result;
  }

  /** Returns the order of a function whose result counts by its sign alone. */
  public static <T> Comparator<T> bySign(ToDoubleBiFunction<T, T> difference) {
    return (a, b) -> (int) Math.signum(difference.applyAsDouble(a, b));
  }

  /** Tells whether no element is smaller than the one before it. */
  public static <T> boolean isSorted(List<T> list) {
    return Lists.all(Range.until(1, list.size()), i -> !precedes(list.get(i), list.get(i - 1)));
  }

  /** The operator {@code <}. */
  private static boolean precedes(Object left, Object right) {
    return Values.comparePartially(left, right) < 0;
  }

  /** Returns the first of the smallest elements. */
  public static <T> T min(Iterable<T> source) {
    return Lists.reduce(source, (best, next) -> precedes(next, best) ? next : best);
  }

  /** Returns the first of the elements with the smallest key. */
  public static <T, K> T min(Iterable<T> source, Function<T, K> key) {
    return extreme(source, key, -1);
  }

  /** Returns the first of the largest elements. */
  public static <T> T max(Iterable<T> source) {
    return Lists.reduce(source, (best, next) -> precedes(best, next) ? next : best);
  }

  /** Returns the first of the elements with the largest key. */
  public static <T, K> T max(Iterable<T> source, Function<T, K> key) {
    return extreme(source, key, 1);
  }

  private static <T, K> T extreme(Iterable<T> source, Function<T, K> key, int direction) {
    Iterator<T> elements = source.iterator();
    if (!elements.hasNext()) {
      throw new IndexOutOfBoundsException("Index 0 out of bounds for length 0");
    }
    T best = elements.next();
    K bestKey = key.apply(best);
    while (elements.hasNext()) {
      T next = elements.next();
      K nextKey = key.apply(next);
      if (direction < 0 ? precedes(nextKey, bestKey) : precedes(bestKey, nextKey)) {
        best = next;
        bestKey = nextKey;
      }
    }
    return best;
  }

  /** Returns the first place in a sorted array whose element is not smaller than {@code value}. */
  public static <T> int bisectLeft(List<T> sorted, T value) {
    return bisectLeft(sorted, value, 0, sorted.size());
  }

  /** Does the same among the places from {@code from} up to, but without, {@code to}. */
  public static <T> int bisectLeft(List<T> sorted, T value, int from, int to) {
    return partitionPoint(sorted, from, to, element -> precedes(element, value));
  }

  /** Does the same in the given order. */
  public static <T> int bisectLeft(List<T> sorted, T value, int from, int to, Comparator<T> order) {
    return partitionPoint(sorted, from, to, element -> order.compare(element, value) < 0);
  }

  /** Returns the first place in a sorted array whose element is larger than {@code value}. */
  public static <T> int bisectRight(List<T> sorted, T value) {
    return bisectRight(sorted, value, 0, sorted.size());
  }

  /** Does the same among the places from {@code from} up to, but without, {@code to}. */
  public static <T> int bisectRight(List<T> sorted, T value, int from, int to) {
    return partitionPoint(sorted, from, to, element -> !precedes(value, element));
  }

  /** Does the same in the given order. */
  public static <T> int bisectRight(
      List<T> sorted, T value, int from, int to, Comparator<T> order) {
    return partitionPoint(sorted, from, to, element -> order.compare(element, value) <= 0);
  }

  private static <T> int partitionPoint(List<T> list, int from, int to, Predicate<T> isBefore) {
    int low = from;
    int high = Math.min(to, list.size());
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (isBefore.test(list.get(middle))) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
