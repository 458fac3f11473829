package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.CharList;
import dev.loopwright.runtime.collections.DoubleList;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.collections.LongList;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Evenly spaced integers: {@code a..b}, {@code a.<b} or {@code a..}, perhaps with a step. */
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

  /** Returns {@code first..last}. */
  public static Range closed(int first, int last) {
    return new Range(first, last, End.INCLUDED, 1);
  }

  /** Returns {@code first .< end}. */
  public static Range until(int first, int end) {
    return new Range(first, end, End.EXCLUDED, 1);
  }

  /** Returns {@code first..}, which goes on for as long as there are integers. */
  public static Range from(int first) {
    return new Range(first, 0, End.NONE, 1);
  }

  /** Returns the characters from {@code first} to {@code last}. */
  public static CharList chars(int first, int last) {
    return Lists.mapToChar(closed(first, last), code -> (char) code.intValue());
  }

  /** Returns the numbers from {@code first} towards {@code last}, which may be among them. */
  public static LongList longs(long first, long last, long step) {
    LongList numbers = new LongList();
    for (long i = 0, count = count(first, last, step); i < count; i++) {
      numbers.addLong(first + i * step);
    }
    return numbers;
  }

  /**
   * Returns {@code first} and what adding {@code step} gives, as long as that is before the end.
   */
  public static DoubleList doubles(double first, double end, double step, boolean includesEnd) {
    if (step == 0) {
      throw new ValueError("the step of a range cannot be 0");
    }
    DoubleList numbers = new DoubleList();
    for (double x = first; (step > 0 ? x < end : x > end) || (includesEnd && x == end); x += step) {
      numbers.addDouble(x);
    }
    return numbers;
  }

  /** Returns a range with the same ends and another step; a negative one counts down. */
  public Range step(int step) {
    return new Range(first, bound, end, step);
  }

  /** Returns how many numbers there are. */
  public int size() {
    return (int) Math.min(count(first, last(), step), Integer.MAX_VALUE);
  }

  /** Returns the number at a place. */
  public int get(int index) {
    return first + Objects.checkIndex(index, size()) * step;
  }

  /** Tells whether a number is one of this range's. */
  public boolean contains(int number) {
    long distance = (long) number - first;
    return count(first, last(), step) > distance / step
        && distance / step >= 0
        && distance % step == 0;
  }

  /** Returns the numbers as an array. */
  public IntList toList() {
    return filter(number -> true);
  }

  /** Returns the numbers that pass a test. */
  public IntList filter(IntPredicate test) {
    IntList numbers = new IntList();
    for (int i = 0, size = size(); i < size; i++) {
      if (test.test(first + i * step)) {
        numbers.addInt(first + i * step);
      }
    }
    return numbers;
  }

  @Override
  public Iterator<Integer> iterator() {
    return new Iterator<>() {
      private long remaining = count(first, last(), step);
      private int next = first;

      @Override
      public boolean hasNext() {
        return remaining > 0;
      }

      @Override
      public Integer next() {
        if (remaining-- <= 0) {
          throw new NoSuchElementException();
        }
        next += step;
        return next - step;
      }
    };
  }

  @Override
  public String toString() {
    String ends = first + (end == End.EXCLUDED ? ".<" : "..") + (end == End.NONE ? "" : bound);
    return step == 1 ? ends : "(" + ends + ").step(" + step + ")";
  }

  int first() {
    return first;
  }

  /** Returns the part of this range that indexes a collection of the given size. */
  Range within(int size) {
    return step > 0
        ? new Range(Math.max(first, 0), (int) Math.min(last(), size - 1L), End.INCLUDED, step)
        : new Range(Math.min(first, size - 1), (int) Math.max(last(), 0), End.INCLUDED, step);
  }

  private long last() {
    return switch (end) {
      case INCLUDED -> bound;
      case EXCLUDED -> (long) bound - Integer.signum(step);
      case NONE -> step > 0 ? Integer.MAX_VALUE : Integer.MIN_VALUE;
    };
  }

  private static long count(long first, long last, long step) {
    if (step == 0) {
      throw new ValueError("the step of a range cannot be 0");
    }
    return Math.max(Math.floorDiv(last - first, step) + 1, 0);
  }
}
