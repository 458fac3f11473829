package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;

/** An object that 11l treats as a value: assigning it makes a copy. */
public interface Copyable<T> {
  /** Returns an equal object that shares nothing changeable with this one. */
  @Effect(Effect.Kind.NONE)
  T copy();
}
