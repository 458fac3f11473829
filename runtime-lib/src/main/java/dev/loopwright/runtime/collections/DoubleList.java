package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A growable list of {@code double} values that are not boxed. It is an ordinary {@code
 * List<Double>} too; the methods with {@code Double} in their names are the ones that avoid boxing.
 */
@Effect(Effect.Kind.MEMORY)
public final class DoubleList extends UnboxedList<Double> {
  private static final double[] NO_VALUES = {};

  private double[] values;

  /** Makes an empty list. */
  @Effect(Effect.Kind.NONE)
  public DoubleList() {
    this(NO_VALUES);
  }

  private DoubleList(double[] values) {
    super(values.length);
    this.values = values;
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
    return filledFrom(source, new DoubleList());
  }

  /** Returns an independent list with the same values. */
  @Effect(Effect.Kind.NONE)
  public DoubleList copy() {
    return copyOfRange(0, size);
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public DoubleList copyOfRange(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return new DoubleList(Arrays.copyOfRange(values, from, to));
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
    reserve(size + 1)[size++] = value;
  }

  /** Removes the value at {@code index} and returns it. */
  public double removeAt(int index) {
    double removed = getDouble(index);
    removeRange(index, index + 1);
    return removed;
  }

  @Override
  void sortAscending() {
    Arrays.sort(values, 0, size);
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
  @Effect(Effect.Kind.NONE)
  public boolean contains(@Nullable Object value) {
    if (value instanceof Double boxed) {
      double wanted = boxed;
      for (int i = 0; i < size; i++) {
        if (values[i] == wanted) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  double[] reserve(int capacity) {
    if (capacity > values.length) {
      values = Arrays.copyOf(values, grown(values.length, capacity));
    }
    return values;
  }
}
