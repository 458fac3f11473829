package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A growable list of {@code boolean} values that are not boxed. It is an ordinary {@code
 * List<Boolean>} too; the methods with {@code Boolean} in their names are the ones that avoid
 * boxing.
 */
@Effect(Effect.Kind.MEMORY)
public final class BooleanList extends UnboxedList<Boolean> {
  private static final boolean[] NO_VALUES = {};

  private boolean[] values;

  /** Makes an empty list. */
  @Effect(Effect.Kind.NONE)
  public BooleanList() {
    this(NO_VALUES);
  }

  private BooleanList(boolean[] values) {
    super(values.length);
    this.values = values;
  }

  /** Returns a list of the given values. */
  @Effect(Effect.Kind.NONE)
  public static BooleanList of(boolean... values) {
    return new BooleanList(values.clone());
  }

  /** Returns a list that holds {@code value} {@code count} times; empty if count is below 1. */
  @Effect(Effect.Kind.NONE)
  public static BooleanList filled(int count, boolean value) {
    boolean[] values = new boolean[Math.max(count, 0)];
    Arrays.fill(values, value);
    return new BooleanList(values);
  }

  /** Returns a new list with the elements of {@code source}. */
  @Effect(Effect.Kind.NONE)
  public static BooleanList copyOf(Iterable<Boolean> source) {
    return filledFrom(source, new BooleanList());
  }

  /** Returns an independent list with the same values. */
  @Effect(Effect.Kind.NONE)
  public BooleanList copy() {
    return copyOfRange(0, size);
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public BooleanList copyOfRange(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return new BooleanList(Arrays.copyOfRange(values, from, to));
  }

  /** Returns the value at {@code index}. */
  @Effect(Effect.Kind.NONE)
  public boolean getBoolean(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  /** Replaces the value at {@code index}. */
  public void setBoolean(int index, boolean value) {
    values[Objects.checkIndex(index, size)] = value;
  }

  /** Appends a value. */
  public void addBoolean(boolean value) {
    reserve(size + 1)[size++] = value;
  }

  /** Removes the value at {@code index} and returns it. */
  public boolean removeAt(int index) {
    boolean removed = getBoolean(index);
    removeRange(index, index + 1);
    return removed;
  }

  @Override
  void sortAscending() {
    sort(Boolean::compare);
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public Boolean get(int index) {
    return getBoolean(index);
  }

  @Override
  public Boolean set(int index, Boolean value) {
    boolean previous = getBoolean(index);
    values[index] = value;
    return previous;
  }

  @Override
  public boolean add(Boolean value) {
    addBoolean(value);
    return true;
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public boolean contains(@Nullable Object value) {
    if (value instanceof Boolean boxed) {
      boolean wanted = boxed;
      for (int i = 0; i < size; i++) {
        if (values[i] == wanted) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  boolean[] reserve(int capacity) {
    if (capacity > values.length) {
      values = Arrays.copyOf(values, grown(values.length, capacity));
    }
    return values;
  }
}
