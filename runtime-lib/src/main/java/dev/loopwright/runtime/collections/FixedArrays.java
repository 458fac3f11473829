package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What Java lacks for its arrays. One that is passed in may have any element type, or primitives.
 */
@Effect(Effect.Kind.NONE)
public final class FixedArrays {
  private FixedArrays() {}

  /** Returns an array of the values, where Java has no literal because their type is generic. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The caller's element type is never a type variable.
  public static <T extends @Nullable Object> T[] of(T... values) {
    return values;
  }

  /** Returns an array with a fresh value in each place. {@code none} only carries the type. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <T extends @Nullable Object> T[] filled(int size, Supplier<T> value, T... none) {
    T[] array = Arrays.copyOf(none, size);
    Arrays.setAll(array, index -> value.get());
    return array;
  }

  /** Returns the array, after storing the values in it from its start. */
  public static <A> A fill(A array, List<?> values) {
    for (int index = 0; index < values.size(); index++) {
      Array.set(array, index, values.get(index));
    }
    return array;
  }

  /** Returns a list that reads and writes the array, whose boxed element type must be T. */
  public static <T extends @Nullable Object> List<T> asList(Object array) {
    return new View<>(array);
  }

  private static final class View<T extends @Nullable Object> extends AbstractList<T>
      implements RandomAccess {
    private final Object array;

    View(Object array) {
      this.array = array;
    }

    @Override
    public int size() {
      return Array.getLength(array);
    }

    @Override
    @SuppressWarnings("unchecked") // T is the boxed element type.
    public T get(int index) {
      Objects.checkIndex(index, size());
      // Reflection takes many times as long.
      if (array instanceof Object[] objects) {
        return (T) objects[index];
      } else if (array instanceof int[] numbers) {
        return (T) (Integer) numbers[index];
      } else if (array instanceof char[] letters) {
        return (T) (Character) letters[index];
      }
      return (T) Array.get(array, index);
    }

    @Override
    public T set(int index, T value) {
      T previous = get(index);
      Array.set(array, index, value);
      return previous;
    }
  }
}
