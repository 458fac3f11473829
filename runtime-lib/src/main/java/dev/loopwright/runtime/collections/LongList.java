package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A growable list of {@code long} values that are not boxed. It is an ordinary {@code List<Long>}
 * too; the methods with {@code Long} in their names are the ones that avoid boxing.
 */
@Effect(Effect.Kind.MEMORY)
public final class LongList extends AbstractList<Long> implements RandomAccess {
  private static final long[] NO_VALUES = {};

  private long[] values;
  private int size;

  /** Makes an empty list. */
  @Effect(Effect.Kind.NONE)
  public LongList() {
    this(NO_VALUES);
  }

  private LongList(long[] values) {
    this.values = values;
    this.size = values.length;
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
    if (source instanceof LongList list) {
      return list.copy();
    }
    LongList result = new LongList();
    for (long value : source) {
      result.addLong(value);
    }
    return result;
  }

  /** Returns an independent list with the same values. */
  @Effect(Effect.Kind.NONE)
  public LongList copy() {
    return new LongList(toLongArray());
  }

  /** Returns a new list of the values from {@code from} up to, but without, {@code to}. */
  @Effect(Effect.Kind.NONE)
  public LongList copyOfRange(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return new LongList(Arrays.copyOfRange(values, from, to));
  }

  /** Returns the values as a new array. */
  @Effect(Effect.Kind.NONE)
  public long[] toLongArray() {
    return Arrays.copyOf(values, size);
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
    if (size == values.length) {
      reserve(size + 1);
    }
    values[size++] = value;
  }

  /** Removes the value at {@code index} and returns it. */
  public long removeAt(int index) {
    long removed = getLong(index);
    removeRange(index, index + 1);
    return removed;
  }

  /** Sorts the values in ascending order. */
  public void sort() {
    Arrays.sort(values, 0, size);
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public int size() {
    return size;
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
  public void add(int index, Long value) {
    Objects.checkIndex(index, size + 1);
    reserve(size + 1);
    System.arraycopy(values, index, values, index + 1, size - index);
    values[index] = value;
    size++;
  }

  @Override
  public boolean addAll(Collection<? extends Long> source) {
    if (!(source instanceof LongList other)) {
      return super.addAll(source);
    }
    int count = other.size;
    reserve(size + count);
    System.arraycopy(other.values, 0, values, size, count);
    size += count;
    return count > 0;
  }

  @Override
  public Long remove(int index) {
    return removeAt(index);
  }

  @Override
  protected void removeRange(int from, int to) {
    System.arraycopy(values, to, values, from, size - to);
    size -= to - from;
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public boolean contains(@Nullable Object value) {
    return indexOf(value) >= 0;
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public int indexOf(@Nullable Object value) {
    if (value instanceof Long boxed) {
      long wanted = boxed;
      for (int i = 0; i < size; i++) {
        if (values[i] == wanted) {
          return i;
        }
      }
    }
    return -1;
  }

  private void reserve(int capacity) {
    if (capacity > values.length) {
      values = Arrays.copyOf(values, Math.max(capacity, values.length + (values.length >> 1) + 8));
    }
  }
}
