package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Loops;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A list that may change during a for-each loop, which then goes on from the next index. */
final class LiveList<T extends @Nullable Object> extends ArrayList<T> {
  private static final long serialVersionUID = 1L;

  LiveList(Collection<? extends T> elements) {
    super(elements);
  }

  @Override
  public Iterator<T> iterator() {
    return Loops.live(this).iterator();
  }
}
