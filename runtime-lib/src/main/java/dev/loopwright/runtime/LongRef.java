package dev.loopwright.runtime;

/** A {@link Ref} for the type {@code long}, without boxing. */
@Effect(Effect.Kind.NONE)
public final class LongRef {
  /** The variable. */
  public long value;

  /** Makes a variable with this initial value. */
  public LongRef(long value) {
    this.value = value;
  }
}
