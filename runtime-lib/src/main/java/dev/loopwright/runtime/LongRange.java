package dev.loopwright.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * Evenly spaced {@code long} values. Unlike {@code i <= last}, it also ends when the last is the
 * largest of them.
 *
 * <pre>{@code
 * for (long n : LongRange.closed(10, 0).step(-2)) {
 *   System.out.println(n);
 * }
 * }</pre>
 */
@Effect(Effect.Kind.NONE)
public final class LongRange implements Iterable<Long> {
  private final long first;
  private final long end;
  private final long step;
  private final boolean closed;

  private LongRange(long first, long end, long step, boolean closed) {
    this.first = first;
    this.end = end;
    this.step = step;
    this.closed = closed;
  }

  /** From the first up to the end, which is left out. */
  public static LongRange until(long first, long end) {
    return new LongRange(first, end, 1, false);
  }

  /** From the first up to the last, which is included. */
  public static LongRange closed(long first, long last) {
    return new LongRange(first, last, 1, true);
  }

  /** The same bounds with another step: negative to count down; 0 is a {@link ProgramError}. */
  public LongRange step(long distance) {
    Loops.countsUp(Long.signum(distance));
    return new LongRange(first, end, distance, closed);
  }

  @Override
  public Iterator<Long> iterator() {
    return new Iterator<>() {
      private long next = first;
      private boolean wrapped;

      @Override
      public boolean hasNext() {
        return !wrapped && ((step > 0 ? next < end : next > end) || (closed && next == end));
      }

      @Override
      public Long next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        long current = next;
        next += step;
        wrapped = (next < current) == (step > 0);
        return current;
      }
    };
  }
}
