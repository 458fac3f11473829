package dev.loopwright.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * A sequence whose values are computed one at a time, when they are asked for. It uses no thread: a
 * subclass keeps its variables in fields, and {@link #advance} carries on from where it paused.
 *
 * <pre>{@code
 * return new Generator<Integer>() {
 *   int n = 3;
 *
 *   protected boolean advance() {
 *     while (resumesAt(1) || n > 0) {
 *       if (pausesAt(1)) {
 *         return produce(n);
 *       }
 *       n--;
 *     }
 *     return false;
 *   }
 * };
 * }</pre>
 *
 * <p>A generator runs once. A second loop over it continues where the first one stopped.
 */
public abstract class Generator<T extends @Nullable Object> implements Iterator<T>, Iterable<T> {
  private enum State {
    PAUSED,
    RUNNING,
    HAS_VALUE,
    FINISHED
  }

  private static final int NO_PAUSE = 0;

  private State state = State.PAUSED;
  private int pause = NO_PAUSE;
  private int lastPause = NO_PAUSE;
  private @Nullable T value;

  /** Makes a generator that has not started. */
  protected Generator() {}

  /** Runs until it can {@code return produce(value)}, or returns false when there is no more. */
  protected abstract boolean advance();

  /** Whether {@link #advance} is running, and not on its way back to where it paused. */
  protected final boolean isRunning() {
    return pause == NO_PAUSE;
  }

  /** Whether {@link #advance} is on its way back to the given pause. Pauses count from 1. */
  protected final boolean resumesAt(int number) {
    return pause == number;
  }

  /** Whether {@link #advance} is on its way back to one of these pauses, both ends included. */
  protected final boolean resumesAt(int first, int last) {
    return first <= pause && pause <= last;
  }

  /** Whether to pause here: true when running into this place, false when coming back to it. */
  protected final boolean pausesAt(int number) {
    boolean arrives = isRunning();
    pause = NO_PAUSE;
    lastPause = number;
    return arrives;
  }

  /** Hands over the next value. Returns true, for {@link #advance} to return in its turn. */
  protected final boolean produce(T next) {
    value = next;
    pause = lastPause;
    return true;
  }

  @Override
  public final boolean hasNext() {
    if (state == State.RUNNING) {
      throw new ProgramError("a generator asked itself for its next value");
    }
    if (state == State.PAUSED) {
      state = State.RUNNING;
      state = advance() ? State.HAS_VALUE : State.FINISHED;
    }
    return state == State.HAS_VALUE;
  }

  @Override
  @SuppressWarnings("NullAway") // The value is null only if that is what was produced.
  public final T next() {
    if (!hasNext()) {
      throw new NoSuchElementException("the generator has no more values");
    }
    state = State.PAUSED;
    return value;
  }

  @Override
  public final Iterator<T> iterator() {
    return this;
  }
}
