package dev.loopwright.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A variable that is passed by reference, or shared with a lambda that outlives an assignment.
 *
 * @param <T> the type of its value
 */
@Effect(Effect.Kind.NONE)
public final class Ref<T extends @Nullable Object> {
  /** The variable. */
  public T value;

  /** Makes a variable with this initial value. */
  public Ref(T value) {
    this.value = value;
  }
}
