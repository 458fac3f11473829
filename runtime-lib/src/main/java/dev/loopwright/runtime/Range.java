package dev.loopwright.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;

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
  private enum End {
    INCLUDED,
    EXCLUDED,
    NONE
  }

  private final int first;
  private final int bound;
  private final End end;
  private final int step;

  private Range(int first, int bound, End end, int step) {
    this.first = first;
    this.bound = bound;
    this.end = end;
    this.step = step;
  }

  /** From the first up to the end, which is left out. */
  public static Range until(int first, int end) {
    return new Range(first, end, End.EXCLUDED, 1);
  }

  /** From the first up to the last, which is included. */
  public static Range closed(int first, int last) {
    return new Range(first, last, End.INCLUDED, 1);
  }

  /** From the first on, for as long as there are {@code int} values. */
  public static Range from(int first) {
    return new Range(first, 0, End.NONE, 1);
  }

  /** The same bounds with another step: negative to count down; 0 is a {@link ProgramError}. */
  public Range step(int distance) {
    Loops.countsUp(distance);
    return new Range(first, bound, end, distance);
  }

  /** The part of it that indexes a list of the given size. */
  public Range within(int size) {
    return step > 0
        ? new Range(Math.max(first, 0), (int) Math.min(limit(), size - 1L), End.INCLUDED, step)
        : new Range(Math.min(first, size - 1), (int) Math.max(limit(), 0), End.INCLUDED, step);
  }

  /** Where it starts, even if it has no values. */
  public int first() {
    return first;
  }

  /** How many values it has, or the largest {@code int} if it has more. */
  public int size() {
    return (int) Math.min(count(), Integer.MAX_VALUE);
  }

  /** The value at a place. */
  public int get(int index) {
    return first + Objects.checkIndex(index, size()) * step;
  }

  /** Whether a number is one of its values. */
  public boolean contains(int number) {
    long distance = (long) number - first;
    return distance % step == 0 && distance / step >= 0 && distance / step < count();
  }

  @Override
  public Iterator<Integer> iterator() {
    return iterator(first, limit(), step);
  }

  /** It does not refer to the range, so that the JIT can do without both objects. */
  private static Iterator<Integer> iterator(int first, long limit, int step) {
    return new Iterator<>() {
      // In 64 bits, stepping past the largest int cannot wrap around.
      private long next = first;

      @Override
      public boolean hasNext() {
        return step > 0 ? next <= limit : next >= limit;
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

  @Override
  public String toString() {
    String ends = first + (end == End.EXCLUDED ? ".<" : "..") + (end == End.NONE ? "" : bound);
    return step == 1 ? ends : "(" + ends + ").step(" + step + ")";
  }

  /** The furthest that a value may go. */
  private long limit() {
    return switch (end) {
      case INCLUDED -> bound;
      case EXCLUDED -> (long) bound - Integer.signum(step);
      case NONE -> step > 0 ? Integer.MAX_VALUE : Integer.MIN_VALUE;
    };
  }

  private long count() {
    return Math.max(Math.floorDiv(limit() - first, (long) step) + 1, 0);
  }
}
