package dev.loopwright.runtime;

import java.util.Iterator;
import java.util.function.Supplier;

/** Steps through several iterators together. */
final class Zip<T> implements Iterator<T> {
  private final boolean evenly;
  private final Supplier<T> combine;
  private final Iterator<?>[] sources;

  Zip(boolean evenly, Supplier<T> combine, Iterator<?>... sources) {
    this.evenly = evenly;
    this.combine = combine;
    this.sources = sources;
  }

  @Override
  public boolean hasNext() {
    boolean more = sources[0].hasNext();
    for (int i = 1; i < sources.length; i++) {
      more = evenly ? Loops.inStep(more, sources[i].hasNext()) : more && sources[i].hasNext();
    }
    return more;
  }

  @Override
  public T next() {
    return combine.get();
  }
}
