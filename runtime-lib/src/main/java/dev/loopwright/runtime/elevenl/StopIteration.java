package dev.loopwright.runtime.elevenl;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;

/** 11l's StopIteration: what an iterator's {@code next()} throws when it has no more values. */
public final class StopIteration extends Failure {
  private static final long serialVersionUID = 1;

  /** Makes the exception with what it says. */
  public StopIteration(String detail) {
    super("StopIteration", detail);
  }

  /** Returns what {@code next} gives, one call for each value, until it throws this exception. */
  public static <T> Iterable<T> until(Supplier<T> next) {
    return () ->
        new Iterator<>() {
          private final List<T> fetched = new ArrayList<>(1);
          private boolean stopped;

          @Override
          public boolean hasNext() {
            if (fetched.isEmpty() && !stopped) {
              try {
                fetched.add(next.get());
              } catch (StopIteration end) {
                stopped = true;
              }
            }
            return !stopped;
          }

          @Override
          public T next() {
            if (!hasNext()) {
              throw new NoSuchElementException();
            }
            return fetched.remove(0);
          }
        };
  }
}
