package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Loops;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A growable list that keeps its values in an array of a primitive type. Each subclass adds the
 * methods that read and write them without boxing.
 *
 * @param <E> the box of the primitive type
 */
@Effect(Effect.Kind.MEMORY)
public abstract sealed class UnboxedList<E> extends AbstractList<E> implements RandomAccess
    permits BooleanList, CharList, DoubleList, IntList, LongList {
  int size;

  UnboxedList(int size) {
    this.size = size;
  }

  /** Returns a new list of the values from {@code from} up to, but without, {@code to}. */
  @Effect(Effect.Kind.NONE)
  public abstract UnboxedList<E> copyOfRange(int from, int to);

  /** Sorts the values without boxing them. */
  abstract void sortAscending();

  /** Returns the array of the values, after making room for {@code capacity} of them. */
  abstract Object reserve(int capacity);

  /** Adds all that the source has left to a list, and returns the list. */
  static <E, L extends UnboxedList<E>> L filledFrom(Iterable<E> source, L list) {
    if (source instanceof UnboxedList<E> unboxed) {
      list.addAll(unboxed);
    } else {
      for (E value : source) {
        list.add(value);
      }
    }
    return list;
  }

  static int grown(int length, int capacity) {
    return Math.max(capacity, length + (length >> 1) + 8);
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public final int size() {
    return size;
  }

  @Override
  public final void add(int index, E value) {
    Objects.checkIndex(index, size + 1);
    Object values = reserve(size + 1);
    System.arraycopy(values, index, values, index + 1, size - index);
    size++;
    set(index, value);
  }

  @Override
  public final boolean addAll(Collection<? extends E> source) {
    if (!(source instanceof UnboxedList<?> other)) {
      return super.addAll(source);
    }
    int count = other.size;
    System.arraycopy(other.reserve(0), 0, reserve(size + count), size, count);
    size += count;
    return count > 0;
  }

  @Override
  public final E remove(int index) {
    E removed = get(index);
    removeRange(index, index + 1);
    return removed;
  }

  @Override
  public final void sort(@Nullable Comparator<? super E> order) {
    if (order == null) {
      sortAscending();
    } else {
      super.sort(order);
    }
  }

  /** Returns an iterator that goes by position, so the list may change meanwhile. */
  @Override
  @Effect(Effect.Kind.NONE)
  public final Iterator<E> iterator() {
    return Loops.live(this).iterator();
  }

  @Override
  protected final void removeRange(int from, int to) {
    Object values = reserve(0);
    System.arraycopy(values, to, values, from, size - to);
    size -= to - from;
  }
}
