package dev.loopwright.runtime.nougaro;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Runs over a list that may change meanwhile, and then goes on from the next index. */
final class LiveIterator<T extends @Nullable Object> implements Iterator<T> {
  private final List<T> list;
  private int next;
  private boolean canRemove;

  LiveIterator(List<T> list) {
    this.list = list;
  }

  @Override
  public boolean hasNext() {
    return next < list.size();
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    canRemove = true;
    return list.get(next++);
  }

  @Override
  public void remove() {
    if (!canRemove) {
      throw new IllegalStateException();
    }
    canRemove = false;
    list.remove(--next);
  }
}
