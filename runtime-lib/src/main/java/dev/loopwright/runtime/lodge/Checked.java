package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes lists and arrays apart, where Lodge wants their lengths to fit. An array may be primitive.
 */
@Effect(Effect.Kind.NONE)
public final class Checked {
  private Checked() {}

  /** Returns a new list of the elements from {@code from} up to, but without, {@code to}. */
  public static <T extends @Nullable Object> List<T> slice(List<T> list, int from, int to) {
    checkSlice(from, to, list.size());
    return new ArrayList<>(list.subList(from, to));
  }

  /** Returns a new array of the elements from {@code from} up to, but without, {@code to}. */
  @SuppressWarnings("unchecked") // The copy has the class of the original.
  public static <A> A slice(A array, int from, int to) {
    checkSlice(from, to, Array.getLength(array));
    Object copy = Array.newInstance(array.getClass().getComponentType(), to - from);
    System.arraycopy(array, from, copy, 0, to - from);
    return (A) copy;
  }

  /** Returns the list, after checking that it has a value for each parameter that it is to fill. */
  public static <L extends List<?>> L expand(L list, int parameters) {
    if (list.size() != parameters) {
      throw new ProgramError(
          "`*` gives " + list.size() + " arguments here, but " + parameters + " are needed");
    }
    return list;
  }

  /** Returns the array, after checking that it has the size which its new variable declares. */
  public static <A> A sized(A array, int size) {
    if (Array.getLength(array) != size) {
      throw new ProgramError(
          "this array has " + Array.getLength(array) + " elements, but " + size + " are needed");
    }
    return array;
  }

  private static void checkSlice(int from, int to, int length) {
    if (from < 0 || from > to || to > length) {
      throw new ProgramError(
          "the slice [" + from + ":" + to + "] does not fit a length of " + length);
    }
  }

  /** Returns a new list of the first element and every {@code step}th after it. */
  public static <T extends @Nullable Object> List<T> everyNth(List<T> list, int step) {
    if (step <= 0) {
      throw new ProgramError("the step of a slice must be positive, not " + step);
    }
    List<T> part = new ArrayList<>();
    for (long index = 0; index < list.size(); index += step) {
      part.add(list.get((int) index));
    }
    return part;
  }

  /** Returns the first char and every {@code step}th after it. */
  public static String everyNth(String text, int step) {
    return String.join("", everyNth(Strings.characters(text), step));
  }
}
