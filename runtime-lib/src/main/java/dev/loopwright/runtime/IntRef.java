package dev.loopwright.runtime;

/** A {@link Ref} for the type {@code int}, without boxing. */
@Effect(Effect.Kind.NONE)
public final class IntRef {
  /** The variable. */
  public int value;

  /** Makes a variable with this initial value. */
  public IntRef(int value) {
    this.value = value;
  }
}
