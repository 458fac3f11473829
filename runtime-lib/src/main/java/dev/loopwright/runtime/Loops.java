package dev.loopwright.runtime;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Java's for-each lacks: several sources at once, the position, and how the loop ended.
 *
 * <pre>{@code
 * for (var pair : Loops.zip(names, scores)) {
 *   System.out.println(pair.first() + ": " + pair.second());
 * }
 * }</pre>
 */
@Effect(Effect.Kind.NONE)
public final class Loops {
  private Loops() {}

  /** A cursor for one loop over the elements. */
  public static <T> Cursor<T> over(Iterable<? extends T> elements) {
    return new Cursor<>(elements.iterator());
  }

  /** A cursor for one loop that removes elements from a collection. It must be closed. */
  public static <T> RemovingCursor<T> removingFrom(Iterable<T> elements) {
    return new RemovingCursor<>(elements);
  }

  /** A list that its loop may lengthen or shorten: each pass goes on from the next index. */
  public static <T extends @Nullable Object> Iterable<T> live(List<T> list) {
    return () -> new LiveIterator<>(list);
  }

  /** Two sources side by side. It is a {@link ProgramError} when one ends before the other. */
  public static <A, B> Iterable<Pair<A, B>> zip(Iterable<A> first, Iterable<B> second) {
    return () -> pairs(true, first.iterator(), second.iterator());
  }

  /** Three sources side by side. It is a {@link ProgramError} when one ends before another. */
  public static <A, B, C> Iterable<Triple<A, B, C>> zip(
      Iterable<A> first, Iterable<B> second, Iterable<C> third) {
    return () -> triples(true, first.iterator(), second.iterator(), third.iterator());
  }

  /** Two sources side by side, until either ends. */
  public static <A, B> Iterable<Pair<A, B>> zipShortest(Iterable<A> first, Iterable<B> second) {
    return () -> pairs(false, first.iterator(), second.iterator());
  }

  /** Three sources side by side, until any ends. */
  public static <A, B, C> Iterable<Triple<A, B, C>> zipShortest(
      Iterable<A> first, Iterable<B> second, Iterable<C> third) {
    return () -> triples(false, first.iterator(), second.iterator(), third.iterator());
  }

  private static <A, B> Iterator<Pair<A, B>> pairs(boolean evenly, Iterator<A> a, Iterator<B> b) {
    return new Zip<>(evenly, () -> new Pair<>(a.next(), b.next()), a, b);
  }

  private static <A, B, C> Iterator<Triple<A, B, C>> triples(
      boolean evenly, Iterator<A> a, Iterator<B> b, Iterator<C> c) {
    return new Zip<>(evenly, () -> new Triple<>(a.next(), b.next(), c.next()), a, b, c);
  }

  /** Whether two sources go on. It is a {@link ProgramError} when only one does. */
  public static boolean inStep(boolean firstGoesOn, boolean secondGoesOn) {
    if (firstGoesOn != secondGoesOn) {
      throw new ProgramError("one source of this loop ended before another");
    }
    return firstGoesOn;
  }

  /** Whether all sources go on. It is a {@link ProgramError} when only some do. */
  public static boolean inStep(boolean firstGoesOn, boolean... othersGoOn) {
    for (boolean goesOn : othersGoOn) {
      inStep(firstGoesOn, goesOn);
    }
    return firstGoesOn;
  }

  /** Whether a counter has yet to reach its end. A step of 0 is a {@link ProgramError}. */
  public static boolean isBefore(long counter, long end, long step) {
    return countsUp(Long.signum(step)) ? counter < end : counter > end;
  }

  /** Whether a counter has yet to reach its end. A step of 0 is a {@link ProgramError}. */
  public static boolean isBefore(double counter, double end, double step) {
    return countsUp(step) ? counter < end : counter > end;
  }

  /** Whether a loop with this step counts up. A step of 0 is a {@link ProgramError}. */
  public static boolean countsUp(double step) {
    if (step == 0) {
      throw new ProgramError("a loop with a step of 0 would never reach its end");
    }
    return step > 0;
  }
}
