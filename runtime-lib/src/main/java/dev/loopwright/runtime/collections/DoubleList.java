package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A growable list of {@code double} values that are not boxed. It is an ordinary {@code
 * List<Double>} too; the methods with {@code Double} in their names are the ones that avoid boxing.
 */
@Effect(Effect.Kind.MEMORY)
public final class DoubleList extends AbstractList<Double> implements RandomAccess {
  private static final double[] NO_VALUES = {};

  private double[] values;
  private int size;

  /** Makes an empty list. */
  @Effect(Effect.Kind.NONE)
  public DoubleList() {
    this(NO_VALUES);
  }

  private DoubleList(double[] values) {
    this.values = values;
    this.size = values.length;
  }

  /** Returns a list of the given values. */
  @Effect(Effect.Kind.NONE)
  public static DoubleList of(double... values) {
    return new DoubleList(values.clone());
  }

  /** Returns a list that holds {@code value} {@code count} times; empty if count is below 1. */
  @Effect(Effect.Kind.NONE)
  public static DoubleList filled(int count, double value) {
    double[] values = new double[Math.max(count, 0)];
    Arrays.fill(values, value);
    return new DoubleList(values);
  }

  /** Returns a new list with the elements of {@code source}. */
  @Effect(Effect.Kind.NONE)
  public static DoubleList copyOf(Iterable<Double> source) {
    if (source instanceof DoubleList list) {
      return list.copy();
    }
    DoubleList result = new DoubleList();
    for (double value : source) {
      result.addDouble(value);
    }
    return result;
  }

  /** Returns an independent list with the same values. */
  @Effect(Effect.Kind.NONE)
  public DoubleList copy() {
    return new DoubleList(toDoubleArray());
  }

  /** Returns a new list of the values from {@code from} up to, but without, {@code to}. */
  @Effect(Effect.Kind.NONE)
  public DoubleList copyOfRange(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return new DoubleList(Arrays.copyOfRange(values, from, to));
  }

  /** Returns the values as a new array. */
  @Effect(Effect.Kind.NONE)
  public double[] toDoubleArray() {
    return Arrays.copyOf(values, size);
  }

  /** Returns the value at {@code index}. */
  @Effect(Effect.Kind.NONE)
  public double getDouble(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  /** Replaces the value at {@code index}. */
  public void setDouble(int index, double value) {
    values[Objects.checkIndex(index, size)] = value;
  }

  /** Appends a value. */
  public void addDouble(double value) {
    if (size == values.length) {
      reserve(size + 1);
    }
    values[size++] = value;
  }

  /** Removes the value at {@code index} and returns it. */
  public double removeAt(int index) {
    double removed = getDouble(index);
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
  public Double get(int index) {
    return getDouble(index);
  }

  @Override
  public Double set(int index, Double value) {
    double previous = getDouble(index);
    values[index] = value;
    return previous;
  }

  @Override
  public boolean add(Double value) {
    addDouble(value);
    return true;
  }

  @Override
  public void add(int index, Double value) {
    Objects.checkIndex(index, size + 1);
    reserve(size + 1);
    System.arraycopy(values, index, values, index + 1, size - index);
    values[index] = value;
    size++;
  }

  @Override
  public boolean addAll(Collection<? extends Double> source) {
    if (!(source instanceof DoubleList other)) {
      return super.addAll(source);
    }
    int count = other.size;
    reserve(size + count);
    System.arraycopy(other.values, 0, values, size, count);
    size += count;
    return count > 0;
  }

  @Override
  public Double remove(int index) {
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
    if (value instanceof Double boxed) {
      double wanted = boxed;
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
