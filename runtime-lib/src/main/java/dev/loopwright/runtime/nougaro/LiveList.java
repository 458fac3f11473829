package dev.loopwright.runtime.nougaro;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A list that may change during a for-each loop, which then goes on from the next index. */
final class LiveList<T extends @Nullable Object> extends ArrayList<T> {
  private static final long serialVersionUID = 1L;

  LiveList(Collection<? extends T> elements) {
    super(elements);
  }

  @Override
  public Iterator<T> iterator() {
    return new Iterator<>() {
      private int next;
      private boolean canRemove;

      @Override
      public boolean hasNext() {
        return next < size();
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        canRemove = true;
        return get(next++);
      }

      @Override
      public void remove() {
        if (!canRemove) {
          throw new IllegalStateException();
        }
        canRemove = false;
        LiveList.this.remove(--next);
      }
    };
  }
}
