package dev.loopwright.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * Evenly spaced {@code int} values. Unlike {@code i <= last}, it also ends when the last is the
 * largest of them.
 *
 * <pre>{@code
 * for (int n : Range.closed(10, 0).step(-2)) {
 *   System.out.println(n);
 * }
 * }</pre>
 */
@Effect(Effect.Kind.NONE)
public final class Range implements Iterable<Integer> {
  private final int first;
  private final int end;
  private final int step;
  private final boolean closed;

  private Range(int first, int end, int step, boolean closed) {
    this.first = first;
    this.end = end;
    this.step = step;
    this.closed = closed;
  }

  /** From the first up to the end, which is left out. */
  public static Range until(int first, int end) {
    return new Range(first, end, 1, false);
  }

  /** From the first up to the last, which is included. */
  public static Range closed(int first, int last) {
    return new Range(first, last, 1, true);
  }

  /** The same bounds with another step: negative to count down; 0 is a {@link ProgramError}. */
  public Range step(int distance) {
    Loops.countsUp(distance);
    return new Range(first, end, distance, closed);
  }

  @Override
  public Iterator<Integer> iterator() {
    return new Iterator<>() {
      // In 64 bits, stepping past the largest int cannot wrap around.
      private long next = first;

      @Override
      public boolean hasNext() {
        long limit = end;
        return step > 0 ? next < limit + (closed ? 1 : 0) : next > limit - (closed ? 1 : 0);
      }

      @Override
      public Integer next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        int current = (int) next;
        next += step;
        return current;
      }
    };
  }
}
