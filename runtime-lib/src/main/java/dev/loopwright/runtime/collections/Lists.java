package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Range;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes and reads growable lists. A method that returns an {@code L} keeps the class of an {@link
 * UnboxedList} or a {@link Deque}, and gives an {@link ArrayList} for any other. Results share
 * their elements with the source.
 */
@Effect(Effect.Kind.NONE)
public final class Lists {
  private Lists() {}

  /** Returns a growable list of the given elements, which may be null. */
  @SafeVarargs
  public static <T extends @Nullable Object> List<T> of(T... elements) {
    List<T> list = new ArrayList<>(elements.length);
    for (T element : elements) {
      list.add(element);
    }
    return list;
  }

  /** Returns a new list of all that the source has left. */
  public static <T extends @Nullable Object> List<T> copyOf(Iterable<? extends T> source) {
    if (source instanceof Collection<? extends T> collection) {
      return new ArrayList<>(collection);
    }
    List<T> list = new ArrayList<>();
    for (T element : source) {
      list.add(element);
    }
    return list;
  }

  /** Returns a list that holds the value {@code count} times; empty if count is below 1. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.REPEATS)
  public static <T extends @Nullable Object> List<T> filled(int count, T value) {
    return new ArrayList<>(Collections.nCopies(Math.max(count, 0), value));
  }

  /** Returns the elements, {@code count} times over; none if count is below 1. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.REPEATS)
  public static <T, L extends List<T>> L repeat(L list, int count) {
    L result = emptyLike(list);
    for (int i = 0; i < count; i++) {
      result.addAll(list);
    }
    return result;
  }

  /** Returns the elements of one list followed by those of another. */
  public static <T, L extends List<T>> L concat(L first, List<T> second) {
    L result = slice(first, 0);
    result.addAll(second);
    return result;
  }

  /** Returns the elements from {@code from} on; none if that is past the end. */
  public static <T, L extends List<T>> L slice(L list, int from) {
    return slice(list, from, list.size());
  }

  /** Returns those elements from {@code from} up to, but without, {@code to} that exist. */
  @SuppressWarnings("unchecked") // The copy of an IntList is an IntList.
  public static <T, L extends List<T>> L slice(L list, int from, int to) {
    int end = Math.max(Math.min(to, list.size()), 0);
    int start = Math.min(Math.max(from, 0), end);
    if (list instanceof UnboxedList<?> unboxed) {
      return (L) unboxed.copyOfRange(start, end);
    }
    L result = emptyLike(list);
    result.addAll(list.subList(start, end));
    return result;
  }

  /** Returns the elements at those of the given places that exist. */
  public static <T, L extends List<T>> L slice(L list, Range places) {
    L result = emptyLike(list);
    for (int index : places.within(list.size())) {
      result.add(list.get(index));
    }
    return result;
  }

  /** Returns the elements in the opposite order. */
  public static <T, L extends List<T>> L reversed(L list) {
    L result = slice(list, 0);
    Collections.reverse(result);
    return result;
  }

  /** Returns the last element. */
  public static <T> T last(List<T> list) {
    return list.get(lastIndex(list.size()));
  }

  /** Removes the last element and returns it. */
  @Effect(value = Effect.Kind.MEMORY, sharing = Effect.Sharing.TAKES)
  public static <T> T pop(List<T> list) {
    return list.remove(lastIndex(list.size()));
  }

  /** Returns the place for an index that counts from the end if it is negative. */
  public static int wrapIndex(int index, int size) {
    return index < 0 ? index + size : index;
  }

  /** Returns what a function makes of each element. */
  public static <T, R> List<R> map(Iterable<T> source, Function<T, R> function) {
    List<R> result = new ArrayList<>();
    for (T element : source) {
      result.add(function.apply(element));
    }
    return result;
  }

  /** Returns the {@code int} that a function makes of each element. */
  public static <T> IntList mapToInt(Iterable<T> source, ToIntFunction<T> function) {
    IntList result = new IntList();
    for (T element : source) {
      result.addInt(function.applyAsInt(element));
    }
    return result;
  }

  /** Returns the {@code long} that a function makes of each element. */
  public static <T> LongList mapToLong(Iterable<T> source, ToLongFunction<T> function) {
    LongList result = new LongList();
    for (T element : source) {
      result.addLong(function.applyAsLong(element));
    }
    return result;
  }

  /** Returns the {@code double} that a function makes of each element. */
  public static <T> DoubleList mapToDouble(Iterable<T> source, ToDoubleFunction<T> function) {
    DoubleList result = new DoubleList();
    for (T element : source) {
      result.addDouble(function.applyAsDouble(element));
    }
    return result;
  }

  /** Returns the {@code boolean} that a function makes of each element. */
  public static <T> BooleanList mapToBoolean(Iterable<T> source, Predicate<T> function) {
    BooleanList result = new BooleanList();
    for (T element : source) {
      result.addBoolean(function.test(element));
    }
    return result;
  }

  /** Returns the {@code char} that a function makes of each element. */
  public static <T> CharList mapToChar(Iterable<T> source, Function<T, Character> function) {
    return CharList.copyOf(map(source, function));
  }

  /** Returns the elements that pass a test. */
  public static <T, L extends List<T>> L filter(L list, Predicate<T> test) {
    L result = emptyLike(list);
    for (T element : list) {
      if (test.test(element)) {
        result.add(element);
      }
    }
    return result;
  }

  /** Returns the numbers of a range that pass a test. */
  public static IntList filter(Range range, IntPredicate test) {
    IntList result = new IntList();
    for (int number : range) {
      if (test.test(number)) {
        result.addInt(number);
      }
    }
    return result;
  }

  /** Combines the elements from left to right, starting with the first. */
  public static <T> T reduce(Iterable<T> source, BinaryOperator<T> function) {
    Iterator<T> elements = source.iterator();
    if (!elements.hasNext()) {
      throw new IndexOutOfBoundsException("Index 0 out of bounds for length 0");
    }
    T result = elements.next();
    while (elements.hasNext()) {
      result = function.apply(result, elements.next());
    }
    return result;
  }

  /** Combines the elements from left to right, starting with {@code initial}. */
  public static <T, R> R reduce(Iterable<T> source, R initial, BiFunction<R, T, R> function) {
    R result = initial;
    for (T element : source) {
      result = function.apply(result, element);
    }
    return result;
  }

  /** Tells whether some element passes a test. */
  public static <T> boolean any(Iterable<T> source, Predicate<T> test) {
    for (T element : source) {
      if (test.test(element)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether every element passes a test. */
  public static <T> boolean all(Iterable<T> source, Predicate<T> test) {
    return !any(source, test.negate());
  }

  /** Returns the sum, wrapping like addition. */
  public static int sum(IntList numbers) {
    int sum = 0;
    for (int i = 0; i < numbers.size(); i++) {
      sum += numbers.getInt(i);
    }
    return sum;
  }

  /** Returns the sum, wrapping like addition. */
  public static long sum(LongList numbers) {
    long sum = 0;
    for (int i = 0; i < numbers.size(); i++) {
      sum += numbers.getLong(i);
    }
    return sum;
  }

  /** Returns the sum, added from left to right. */
  public static double sum(DoubleList numbers) {
    double sum = 0;
    for (int i = 0; i < numbers.size(); i++) {
      sum += numbers.getDouble(i);
    }
    return sum;
  }

  /** Returns the product, wrapping like multiplication. */
  public static int product(IntList numbers) {
    return reduce(numbers, 1, (product, factor) -> product * factor);
  }

  /** Returns the product, wrapping like multiplication. */
  public static long product(LongList numbers) {
    return reduce(numbers, 1L, (product, factor) -> product * factor);
  }

  /** Returns the product, multiplied from left to right. */
  public static double product(DoubleList numbers) {
    return reduce(numbers, 1.0, (product, factor) -> product * factor);
  }

  @SuppressWarnings("unchecked") // Programs use no other classes of list.
  private static <T, L extends List<T>> L emptyLike(L list) {
    if (list instanceof UnboxedList<?> unboxed) {
      return (L) unboxed.copyOfRange(0, 0);
    }
    return (L) (list instanceof Deque ? new Deque<T>() : new ArrayList<T>());
  }

  /** Returns the place of the last of so many elements, of which there must be some. */
  public static int lastIndex(int size) {
    if (size == 0) {
      throw new IndexOutOfBoundsException("Index -1: the list is empty, so it has no last element");
    }
    return size - 1;
  }
}
