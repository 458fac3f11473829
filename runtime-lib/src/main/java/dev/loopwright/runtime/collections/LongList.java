package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A growable list of {@code long} values that are not boxed. It is an ordinary {@code List<Long>}
 * too; the methods with {@code Long} in their names are the ones that avoid boxing.
 */
@Effect(Effect.Kind.MEMORY)
public final class LongList extends UnboxedList<Long> {
  private static final long[] NO_VALUES = {};

  private long[] values;

  /** Makes an empty list. */
  @Effect(Effect.Kind.NONE)
  public LongList() {
    this(NO_VALUES);
  }

  private LongList(long[] values) {
    super(values.length);
    this.values = values;
  }

  /** Returns a list of the given values. */
  @Effect(Effect.Kind.NONE)
  public static LongList of(long... values) {
    return new LongList(values.clone());
  }

  /** Returns a list that holds {@code value} {@code count} times; empty if count is below 1. */
  @Effect(Effect.Kind.NONE)
  public static LongList filled(int count, long value) {
    long[] values = new long[Math.max(count, 0)];
    Arrays.fill(values, value);
    return new LongList(values);
  }

  /** Returns a new list with the elements of {@code source}. */
  @Effect(Effect.Kind.NONE)
  public static LongList copyOf(Iterable<Long> source) {
    return filledFrom(source, new LongList());
  }

  /** Returns an independent list with the same values. */
  @Effect(Effect.Kind.NONE)
  public LongList copy() {
    return copyOfRange(0, size);
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public LongList copyOfRange(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return new LongList(Arrays.copyOfRange(values, from, to));
  }

  /** Returns the value at {@code index}. */
  @Effect(Effect.Kind.NONE)
  public long getLong(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  /** Replaces the value at {@code index}. */
  public void setLong(int index, long value) {
    values[Objects.checkIndex(index, size)] = value;
  }

  /** Appends a value. */
  public void addLong(long value) {
    reserve(size + 1)[size++] = value;
  }

  /** Removes the value at {@code index} and returns it. */
  public long removeAt(int index) {
    long removed = getLong(index);
    removeRange(index, index + 1);
    return removed;
  }

  @Override
  void sortAscending() {
    Arrays.sort(values, 0, size);
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public Long get(int index) {
    return getLong(index);
  }

  @Override
  public Long set(int index, Long value) {
    long previous = getLong(index);
    values[index] = value;
    return previous;
  }

  @Override
  public boolean add(Long value) {
    addLong(value);
    return true;
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public boolean contains(@Nullable Object value) {
    if (value instanceof Long boxed) {
      long wanted = boxed;
      for (int i = 0; i < size; i++) {
        if (values[i] == wanted) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  long[] reserve(int capacity) {
    if (capacity > values.length) {
      values = Arrays.copyOf(values, grown(values.length, capacity));
    }
    return values;
  }
}
