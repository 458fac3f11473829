package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What Lodge does with lists, beyond the methods of {@link List}. */
@Effect(Effect.Kind.NONE)
public final class Lists {
  private Lists() {}

  /** Returns a list of the values that can grow, and can hold {@code None}. */
  @SafeVarargs
  public static <T extends @Nullable Object> List<T> of(T... values) {
    List<T> list = new ArrayList<>(values.length);
    for (T value : values) {
      list.add(value);
    }
    return list;
  }

  /** Returns a new list of all that the source has left. */
  @Effect(Effect.Kind.CALLBACK)
  public static <T extends @Nullable Object> List<T> copyOf(Iterable<? extends T> source) {
    List<T> list = new ArrayList<>();
    source.forEach(list::add);
    return list;
  }

  /** Returns the last element. */
  public static <T extends @Nullable Object> T last(List<T> list) {
    return list.get(lastIndex(list));
  }

  /** Removes the last element and returns it. */
  @Effect(Effect.Kind.MEMORY)
  public static <T extends @Nullable Object> T pop(List<T> list) {
    return list.remove(lastIndex(list));
  }

  /** Removes the first element that equals the value. Returns whether there was one. */
  @Effect(Effect.Kind.MEMORY)
  public static <T extends @Nullable Object> boolean remove(List<T> list, T value) {
    int index = indexOf(list, value);
    if (index >= 0) {
      list.remove(index);
    }
    return index >= 0;
  }

  /** Returns where the value first is, or -1. Arrays are compared by their elements. */
  public static <T extends @Nullable Object> int indexOf(List<T> list, T value) {
    for (int index = 0; index < list.size(); index++) {
      if (Values.equal(list.get(index), value)) {
        return index;
      }
    }
    return -1;
  }

  /** Whether an element equals the value. Arrays are compared by their elements. */
  public static <T extends @Nullable Object> boolean contains(List<T> list, T value) {
    return indexOf(list, value) >= 0;
  }

  /** Returns a new list of the elements from {@code from} up to, but without, {@code to}. */
  public static <T extends @Nullable Object> List<T> slice(List<T> list, int from, int to) {
    checkSlice(from, to, list.size());
    return new ArrayList<>(list.subList(from, to));
  }

  /** Returns a new list with the elements of both. */
  public static <T extends @Nullable Object> List<T> concat(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  /** Returns a new list with the elements, that many times over. */
  public static <T extends @Nullable Object> List<T> repeat(List<T> list, int times) {
    List<T> all = new ArrayList<>();
    for (int i = 0; i < times; i++) {
      all.addAll(list);
    }
    return all;
  }

  /** Returns the list, after checking that it has a value for each parameter that it is to fill. */
  public static <L extends List<?>> L expand(L list, int parameters) {
    if (list.size() != parameters) {
      throw new ProgramError(
          "`*` gives " + list.size() + " arguments here, but " + parameters + " are needed");
    }
    return list;
  }

  /** Returns the elements' texts with the separator between them. */
  @Effect(Effect.Kind.CALLBACK)
  public static String join(Iterable<?> values, String separator) {
    StringJoiner text = new StringJoiner(separator);
    for (Object value : values) {
      text.add(Text.of(value));
    }
    return text.toString();
  }

  static void checkSlice(int from, int to, int length) {
    if (from < 0 || from > to || to > length) {
      throw new ProgramError(
          "the slice [" + from + ":" + to + "] does not fit a length of " + length);
    }
  }

  private static int lastIndex(List<?> list) {
    if (list.isEmpty()) {
      throw new ProgramError("the list is empty, so it has no last element");
    }
    return list.size() - 1;
  }
}
