package dev.loopwright.runtime;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A sequence whose values are computed one at a time, when they are asked for. It uses no thread: a
 * subclass keeps its variables in fields, and {@link #advance} runs until it has the next value.
 *
 * <pre>{@code
 * class Countdown extends Generator<Integer> {
 *   private int n = 3;
 *
 *   protected void advance() {
 *     while (needsValue() && n > 0) {
 *       produce(n);
 *       n--;
 *     }
 *   }
 * }
 * }</pre>
 *
 * <p>A generator that must stop in the middle of a pass numbers its pauses from 1, in the order of
 * the text. The next call starts from the top, and skips everything on its way back to the pause:
 *
 * <pre>{@code
 * while (resumesAt(1) || n > 0) {
 *   if (runsTo(1)) {
 *     produce(n);
 *     return;
 *   }
 *   System.out.println("after " + n--);
 * }
 * }</pre>
 *
 * <p>A generator runs once. A second loop over it continues where the first one stopped.
 */
@SuppressWarnings("IterableAndIterator") // It runs once, so it is its own iterator.
@Effect(Effect.Kind.CALLBACK)
public abstract class Generator<T extends @Nullable Object> implements Iterator<T>, Iterable<T> {
  private enum State {
    NEW,
    PAUSED,
    ADVANCING,
    HAS_VALUE,
    FINISHED
  }

  private static final int NO_PAUSE = 0;

  private State state = State.NEW;
  private int pause = NO_PAUSE;
  private int nextPause = NO_PAUSE;
  private @Nullable T value;

  /** Makes a generator that has not started. */
  protected Generator() {}

  /** Runs once, when the first value is asked for. */
  protected void start() {}

  /** Calls {@link #produce} once, or not at all when there are no more values. */
  protected abstract void advance();

  /** Hands over the next value. */
  protected final void produce(T next) {
    value = next;
    pause = nextPause;
    state = State.HAS_VALUE;
  }

  /** Whether this call of {@link #advance} has yet to produce its value. */
  protected final boolean needsValue() {
    return state == State.ADVANCING;
  }

  /** Whether {@link #advance} is running, and not on its way back to where it paused. */
  protected final boolean isRunning() {
    return pause == NO_PAUSE;
  }

  /** Whether {@link #advance} is on its way back to the given pause. */
  protected final boolean resumesAt(int number) {
    return pause == number;
  }

  /** Whether {@link #advance} is on its way back to one of these pauses, both ends included. */
  protected final boolean resumesAt(int first, int last) {
    return first <= pause && pause <= last;
  }

  /**
   * Whether to run the code that ends in this pause. If {@link #advance} was on its way back to it,
   * the answer is no, and it is running again from here.
   */
  protected final boolean runsTo(int number) {
    if (isRunning()) {
      nextPause = number;
      return true;
    }
    if (resumesAt(number)) {
      pause = NO_PAUSE;
    }
    return false;
  }

  @Override
  public final boolean hasNext() {
    if (state == State.ADVANCING) {
      throw new ProgramError("a generator asked itself for its next value");
    }
    if (state == State.NEW || state == State.PAUSED) {
      boolean isNew = state == State.NEW;
      state = State.ADVANCING;
      if (isNew) {
        start();
      }
      advance();
      if (needsValue()) {
        state = State.FINISHED;
      }
    }
    return state == State.HAS_VALUE;
  }

  /** Returns the next value. It is a {@link ProgramError} if there is none. */
  @Override
  @SuppressWarnings("NullAway") // The value is null only if that is what was produced.
  public final T next() {
    if (!hasNext()) {
      throw new ProgramError("the generator has no more values");
    }
    state = State.PAUSED;
    return value;
  }

  @Override
  public final Iterator<T> iterator() {
    return this;
  }
}
