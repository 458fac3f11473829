package dev.loopwright.runtime;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * One loop over some elements, which knows where it is and how it ended.
 *
 * <pre>{@code
 * var testLoop = Loops.over(tests);
 * for (Test test : testLoop) {
 *   if (!test.ok()) {
 *     break;
 *   }
 * }
 * if (testLoop.wasNoBreak()) {
 *   System.out.println("All tests are ok!");
 * }
 * }</pre>
 *
 * @param <T> the type of the elements
 */
public sealed class Cursor<T> implements Iterable<T> permits RemovingCursor {
  private final Iterator<? extends T> elements;
  private int index = -1;
  private @Nullable T previous;
  private @Nullable T current;
  private @Nullable T peeked;
  private boolean hasPeeked;
  private boolean ranOut;

  Cursor(Iterator<? extends T> elements) {
    this.elements = elements;
  }

  /** The elements that have not been visited yet. A cursor serves one loop. */
  @Override
  public final Iterator<T> iterator() {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        ranOut = isLast();
        return !ranOut;
      }

      @Override
      public T next() {
        T element = fetch();
        hasPeeked = false;
        previous = current;
        current = element;
        index++;
        return element;
      }
    };
  }

  @SuppressWarnings("NullAway") // A peeked null is an element that is null.
  private T fetch() {
    return hasPeeked ? peeked : elements.next();
  }

  /** How many passes came before this one. */
  public final int index() {
    return index;
  }

  /** Whether this is the first pass. */
  public final boolean isFirst() {
    return index == 0;
  }

  /** Whether no element follows this one. */
  public final boolean isLast() {
    return !hasPeeked && !elements.hasNext();
  }

  /** The element of the pass before, or null in the first. */
  public final @Nullable T previous() {
    return previous;
  }

  /** The element of the next pass, or null in the last. */
  public final @Nullable T next() {
    if (!hasPeeked && elements.hasNext()) {
      peeked = elements.next();
      hasPeeked = true;
    }
    return hasPeeked ? peeked : null;
  }

  /** Whether the loop ran out of elements, and was not left by a jump. */
  public final boolean wasNoBreak() {
    return ranOut;
  }
}
