package dev.loopwright.frontend.names;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Tells whether a variable has a value at the place that a front end has reached in one function.
 * The front end goes through the code in order, and says where its paths part and meet.
 *
 * @param <V> what the front end knows a variable by
 */
public final class DefiniteAssignment<V> {
  /** On how many of the paths to a place a variable has a value. */
  public enum Assigned {
    ALWAYS,
    SOMETIMES,
    NEVER
  }

  /** What holds at one place. A new one is that of a place which no path reaches yet. */
  public static final class State {
    private final BitSet certain = new BitSet();
    private final BitSet possible = new BitSet();
    private boolean isReached;

    private void add(State other) {
      if (other.isReached) {
        if (isReached) {
          certain.and(other.certain);
        } else {
          certain.or(other.certain);
        }
        possible.or(other.possible);
        isReached = true;
      }
    }
  }

  private final Map<V, Integer> indexes = new HashMap<>();
  private State here = new State();

  /** Starts at the top of a function, where nothing has a value. */
  public DefiniteAssignment() {
    here.isReached = true;
  }

  /** {@link Assigned#ALWAYS} where no path leads. */
  public Assigned of(V variable) {
    int index = indexOf(variable);
    if (!here.isReached || here.certain.get(index)) {
      return Assigned.ALWAYS;
    }
    return here.possible.get(index) ? Assigned.SOMETIMES : Assigned.NEVER;
  }

  public void assign(V variable) {
    set(variable, Assigned.ALWAYS);
  }

  public void set(V variable, Assigned assigned) {
    if (here.isReached) {
      here.certain.set(indexOf(variable), assigned == Assigned.ALWAYS);
      here.possible.set(indexOf(variable), assigned != Assigned.NEVER);
    }
  }

  /**
   * Allows for a path not yet followed, such as an earlier pass of a loop, that assigns or deletes
   * it.
   */
  public void allowFor(V variable, Assigned onThatPath) {
    set(variable, of(variable) == onThatPath ? onThatPath : Assigned.SOMETIMES);
  }

  /** A path that leaves from here, to be resumed or joined later. */
  public State fork() {
    State copy = new State();
    copy.add(here);
    return copy;
  }

  /** Goes on along another path, and returns the one that it leaves. */
  public State resume(State other) {
    State left = here;
    here = other;
    return left;
  }

  public void join(State other) {
    here.add(other);
  }

  /** Ends this path in the place that a jump goes to. */
  public void jumpTo(State target) {
    target.add(resume(new State()));
  }

  /** Follows code that a run may skip. */
  public <T> T maybe(Supplier<T> code) {
    State skipped = fork();
    T result = code.get();
    join(skipped);
    return result;
  }

  private int indexOf(V variable) {
    return indexes.computeIfAbsent(variable, unused -> indexes.size());
  }
}
