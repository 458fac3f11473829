package dev.loopwright.runtime.collections;

import dev.loopwright.runtime.Effect;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list that grows and shrinks at both ends in constant time. */
@Effect(Effect.Kind.MEMORY)
public final class Deque<T> extends AbstractList<T> implements RandomAccess {
  /** A ring whose length is a power of two. */
  private @Nullable Object[] ring = new Object[8];

  private int head;
  private int size;

  /** Makes an empty deque. */
  @Effect(Effect.Kind.NONE)
  public Deque() {}

  /** Returns a deque of the elements of any collection. */
  @Effect(Effect.Kind.NONE)
  public static <T> Deque<T> copyOf(Iterable<T> elements) {
    Deque<T> deque = new Deque<>();
    elements.forEach(deque::add);
    return deque;
  }

  /** Puts an element before the first. */
  public void appendLeft(T element) {
    add(0, element);
  }

  /** Removes the first element and returns it. */
  @Effect(value = Effect.Kind.MEMORY, sharing = Effect.Sharing.TAKES)
  public T popLeft() {
    return remove(0);
  }

  /** Puts each element before the first, so that they end up in the opposite order. */
  public void extendLeft(Iterable<T> elements) {
    Lists.copyOf(elements).forEach(element -> add(0, element));
  }

  @Override
  @Effect(Effect.Kind.NONE)
  public int size() {
    return size;
  }

  @Override
  @Effect(Effect.Kind.NONE)
  @SuppressWarnings({"unchecked", "NullAway"}) // The slots in use hold elements.
  public T get(int index) {
    return (T) ring[slot(Objects.checkIndex(index, size))];
  }

  @Override
  public T set(int index, T element) {
    T previous = get(index);
    ring[slot(index)] = element;
    return previous;
  }

  @Override
  public void add(int index, T element) {
    Objects.checkIndex(index, size + 1);
    if (size == ring.length) {
      ring = toArray(new Object[2 * size]);
      head = 0;
    }
    if (index == 0) {
      head = slot(-1);
    } else {
      for (int i = size; i > index; i--) {
        ring[slot(i)] = ring[slot(i - 1)];
      }
    }
    ring[slot(index)] = element;
    size++;
  }

  @Effect(value = Effect.Kind.MEMORY, sharing = Effect.Sharing.TAKES)
  @Override
  public T remove(int index) {
    T removed = get(index);
    if (index == 0) {
      ring[head] = null;
      head = slot(1);
    } else {
      for (int i = index; i < size - 1; i++) {
        ring[slot(i)] = ring[slot(i + 1)];
      }
      ring[slot(size - 1)] = null;
    }
    size--;
    return removed;
  }

  private int slot(int index) {
    return (head + index) & (ring.length - 1);
  }
}
