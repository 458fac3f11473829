package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.collections.BooleanList;
import dev.loopwright.runtime.collections.DoubleList;
import dev.loopwright.runtime.collections.LongList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Operations on a list. A negative index counts from the end. The lists made here may be changed
 * while a for-each loop runs over them.
 */
@Effect(Effect.Kind.NONE)
public final class Lists {
  private Lists() {}

  /** Returns a new list of the elements. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public static <T extends @Nullable Object> List<T> of(T... elements) {
    return new LiveList<>(Arrays.asList(elements));
  }

  /** Returns a new list with the same elements. */
  public static <T extends @Nullable Object> List<T> copyOf(List<? extends T> list) {
    return new LiveList<>(list);
  }

  /** Returns the element at an index. */
  public static <T extends @Nullable Object> T get(List<T> list, long index) {

    return list.get(index(index, list.size()));
  }

  /** As {@link #get(List, long)}; the JIT does more with an {@code int}. */
  public static <T extends @Nullable Object> T get(List<T> list, int index) {
    return list.get(index(index, list.size()));
  }

  /** As {@link #get(List, long)}, without boxing where the list does not. */
  public static long getLong(List<Long> list, long index) {
    return list instanceof LongList numbers
        ? numbers.getLong(index(index, numbers.size()))
        : get(list, index);
  }

  /** As {@link #get(List, int)}, without boxing where the list does not. */
  public static long getLong(List<Long> list, int index) {
    return list instanceof LongList numbers
        ? numbers.getLong(index(index, numbers.size()))
        : get(list, index);
  }

  /** As {@link #get(List, long)}, without boxing where the list does not. */
  public static double getDouble(List<Double> list, long index) {
    return list instanceof DoubleList numbers
        ? numbers.getDouble(index(index, numbers.size()))
        : get(list, index);
  }

  /** As {@link #get(List, int)}, without boxing where the list does not. */
  public static double getDouble(List<Double> list, int index) {
    return list instanceof DoubleList numbers
        ? numbers.getDouble(index(index, numbers.size()))
        : get(list, index);
  }

  /** Returns a new list of the elements at the given indexes. */
  public static <T extends @Nullable Object> List<T> pick(List<T> list, long... indexes) {
    List<T> picked = of();
    for (long index : indexes) {
      picked.add(get(list, index));
    }
    return picked;
  }

  /** Replaces the element at an index, and returns the list. */
  @Effect(Effect.Kind.MEMORY)
  public static <T extends @Nullable Object> List<T> replace(List<T> list, long index, T element) {
    list.set(position(index, list.size(), "list"), element);
    return list;
  }

  /** Adds an element at the end, and returns the list. */
  @Effect(Effect.Kind.MEMORY)
  public static <T extends @Nullable Object> List<T> append(List<T> list, T element) {
    list.add(element);
    return list;
  }

  /** Adds an element before an index, or at the nearer end, and returns the list. */
  @Effect(Effect.Kind.MEMORY)
  public static <T extends @Nullable Object> List<T> insert(List<T> list, T element, long index) {
    long position = index < 0 ? Math.max(0, index + list.size()) : Math.min(index, list.size());
    list.add((int) position, element);
    return list;
  }

  /** Adds all of {@code more} at the end, and returns the list. */
  @Effect(Effect.Kind.MEMORY)
  public static <T extends @Nullable Object> List<T> extend(List<T> list, List<? extends T> more) {
    list.addAll(more);
    return list;
  }

  /** As {@link #extend(List, List)}; or, if {@code onlyNew}, makes a new list without repeats. */
  @Effect(Effect.Kind.MEMORY)
  public static <T extends @Nullable Object> List<T> extend(
      List<T> list, List<? extends T> more, boolean onlyNew) {
    if (!onlyNew) {
      return extend(list, more);
    }
    List<T> union = copyOf(list);
    for (T element : more) {
      if (!Compare.isIn(element, list)) {
        union.add(element);
      }
    }
    return union;
  }

  /** Removes and returns the last element. */
  @Effect(Effect.Kind.MEMORY)
  public static <T extends @Nullable Object> T pop(List<T> list) {
    return pop(list, -1);
  }

  /** Removes and returns the element at an index. */
  @Effect(Effect.Kind.MEMORY)
  public static <T extends @Nullable Object> T pop(List<T> list, long index) {
    return list.remove(position(index, list.size(), "list"));
  }

  /** Removes the element at an index, and returns the list. */
  @Effect(Effect.Kind.MEMORY)
  public static <T extends @Nullable Object> List<T> remove(List<T> list, long index) {
    pop(list, index);
    return list;
  }

  /** Reverses the list in place, and returns it. */
  @Effect(Effect.Kind.MEMORY)
  public static <T extends @Nullable Object> List<T> reverse(List<T> list) {
    Collections.reverse(list);
    return list;
  }

  /** Returns a new list with the elements repeated; a count below 1 gives an empty one. */
  public static <T extends @Nullable Object> List<T> repeat(List<T> list, long count) {
    if (list.size() == 1) {
      return copyOf(Collections.nCopies(length(count), list.get(0)));
    }
    List<T> repeated = of();
    for (int left = repetitions(list.size(), count); left > 0; left--) {
      repeated.addAll(list);
    }
    return repeated;
  }

  /**
   * Returns a new list that holds only booleans, at first {@code count} times the same. Storing
   * references all over a long list, as a sieve would, costs many times the sieve's own work.
   */
  public static List<Boolean> flags(boolean value, long count) {
    return BooleanList.filled(repetitions(1, count), value);
  }

  /** Returns a new list with the elements in increasing order. */
  public static <T extends @Nullable Object> List<T> sorted(List<T> list) {
    List<T> sorted = copyOf(list);
    sorted.sort(Compare::forSorting);
    return sorted;
  }

  /** As {@link #sorted(List)}; the only mode is {@code "timsort"}. */
  public static <T extends @Nullable Object> List<T> sorted(List<T> list, String mode) {
    if (!mode.equals("timsort")) {
      throw new ProgramError("the sort mode \"" + mode + "\" is not supported, only \"timsort\"");
    }
    return sorted(list);
  }

  /** Returns the largest of a list of numbers, or {@code None} if it is empty. */
  public static <T> @Nullable T max(List<T> numbers) {
    return max(numbers, false);
  }

  /** As {@link #max(List)}, passing over other values if {@code skipOthers}. */
  public static <T> @Nullable T max(List<T> values, boolean skipOthers) {
    return extreme(values, skipOthers, 1);
  }

  /** Returns the smallest of a list of numbers, or {@code None} if it is empty. */
  public static <T> @Nullable T min(List<T> numbers) {
    return min(numbers, false);
  }

  /** As {@link #min(List)}, passing over other values if {@code skipOthers}. */
  public static <T> @Nullable T min(List<T> values, boolean skipOthers) {
    return extreme(values, skipOthers, -1);
  }

  private static <T> @Nullable T extreme(List<T> values, boolean skipOthers, int direction) {
    T best = null;
    for (T value : values) {
      if (Values.isNum(value)) {
        best = best == null || Compare.forSorting(value, best) == direction ? value : best;
      } else if (!skipOthers) {
        throw Errors.expected("only numbers in the list", value);
      }
    }
    return best;
  }

  /** Tells whether every element is true. */
  public static boolean all(List<?> list) {
    return list.stream().allMatch(Values::isTrue);
  }

  /** Tells whether some element is true. */
  public static boolean any(List<?> list) {
    return list.stream().anyMatch(Values::isTrue);
  }

  /** Returns where the element with an index is, among so many. */
  public static int index(long index, int size) {
    return index >= 0 && index < size ? (int) index : position(index, size, "list");
  }

  /** As {@link #index(long, int)}. The JIT can merge this test with the array's own. */
  public static int index(int index, int size) {
    return index >= 0 && index < size ? index : position(index, size, "list");
  }

  /** Returns how long one element is when repeated; a count below 1 gives 0. */
  public static int length(long count) {
    return repetitions(1, count);
  }

  static int position(long index, int size, String type) {
    if (index < -size || index >= size) {
      throw new ProgramError("index " + index + " is out of range for a " + type + " of " + size);
    }
    return (int) (index < 0 ? index + size : index);
  }

  static int repetitions(int size, long count) {
    if (size == 0 || count <= 0) {
      return 0;
    } else if (count > Integer.MAX_VALUE / size) {
      throw new ProgramError("the result of `*` is too long");
    }
    return (int) count;
  }
}
