package dev.loopwright.runtime;

import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;

/**
 * A {@link Cursor} that can remove elements, in linear time for all of them together. Until it is
 * closed, the list still has its old elements.
 *
 * <pre>{@code
 * try (var numberLoop = Loops.removingFrom(numbers)) {
 *   for (int number : numberLoop) {
 *     if (number % 2 == 0) {
 *       numberLoop.remove();
 *     }
 *   }
 * }
 * }</pre>
 *
 * @param <T> the type of the elements
 */
public final class RemovingCursor<T> extends Cursor<T> implements AutoCloseable {
  private final Iterable<T> source;
  private final java.util.BitSet removed = new java.util.BitSet();

  RemovingCursor(Iterable<T> source) {
    super(source.iterator());
    this.source = source;
  }

  /** Removes the element of the current pass. */
  public void remove() {
    removed.set(index());
  }

  /** Closes the gaps that the removed elements leave. */
  @Override
  public void close() {
    if (source instanceof List<T> list && source instanceof RandomAccess) {
      int kept = 0;
      for (int i = 0; i < list.size(); i++) {
        if (!removed.get(i)) {
          list.set(kept++, list.get(i));
        }
      }
      while (list.size() > kept) {
        list.remove(list.size() - 1);
      }
    } else {
      Iterator<T> elements = source.iterator();
      for (int i = 0; i < removed.length() && elements.hasNext(); i++) {
        elements.next();
        if (removed.get(i)) {
          elements.remove();
        }
      }
    }
    removed.clear();
  }
}
