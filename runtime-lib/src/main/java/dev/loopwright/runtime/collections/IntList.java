package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A growable list of {@code int} values that are not boxed. It is an ordinary {@code List<Integer>}
 * too; the methods with {@code Int} in their names are the ones that avoid boxing.
 */
@Effect(Effect.Kind.MEMORY)
public final class IntList extends UnboxedList<Integer> {
  private static final int[] NO_VALUES = {};

  private int[] values;

  /** Makes an empty list. */
  @Effect(Effect.Kind.NONE)
  public IntList() {
    this(NO_VALUES);
  }

  private IntList(int[] values) {
    super(values.length);
    this.values = values;
  }

  /** Returns a list of the given values. */
  @Effect(Effect.Kind.NONE)
  public static IntList of(int... values) {
    return new IntList(values.clone());
  }

  /** Returns a list that holds {@code value} {@code count} times; empty if count is below 1. */
  @Effect(Effect.Kind.NONE)
  public static IntList filled(int count, int value) {
    int[] values = new int[Math.max(count, 0)];
    Arrays.fill(values, value);
    return new IntList(values);
  }

  /** Returns a new list with the elements of {@code source}. */
  @Effect(Effect.Kind.NONE)
  public static IntList copyOf(Iterable<Integer> source) {
    return filledFrom(source, new IntList());
  }

  /** Returns an independent list with the same values. */
  @Effect(Effect.Kind.NONE)
  public IntList copy() {
    return copyOfRange(0, size);
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public IntList copyOfRange(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return new IntList(Arrays.copyOfRange(values, from, to));
  }

  /** Returns the value at {@code index}. */
  @Effect(Effect.Kind.NONE)
  public int getInt(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  /** Replaces the value at {@code index}. */
  public void setInt(int index, int value) {
    values[Objects.checkIndex(index, size)] = value;
  }

  /** Appends a value. */
  public void addInt(int value) {
    reserve(size + 1)[size++] = value;
  }

  /** Removes the value at {@code index} and returns it. */
  public int removeAt(int index) {
    int removed = getInt(index);
    removeRange(index, index + 1);
    return removed;
  }

  @Override
  void sortAscending() {
    Arrays.sort(values, 0, size);
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public Integer get(int index) {
    return getInt(index);
  }

  @Override
  public Integer set(int index, Integer value) {
    int previous = getInt(index);
    values[index] = value;
    return previous;
  }

  @Override
  public boolean add(Integer value) {
    addInt(value);
    return true;
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public boolean contains(@Nullable Object value) {
    if (value instanceof Integer boxed) {
      int wanted = boxed;
      for (int i = 0; i < size; i++) {
        if (values[i] == wanted) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  int[] reserve(int capacity) {
    if (capacity > values.length) {
      values = Arrays.copyOf(values, grown(values.length, capacity));
    }
    return values;
  }
}
