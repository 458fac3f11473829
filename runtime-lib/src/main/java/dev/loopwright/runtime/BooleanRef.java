package dev.loopwright.runtime;

/** A {@link Ref} for the type {@code boolean}, without boxing. */
@Effect(Effect.Kind.NONE)
public final class BooleanRef {
  /** The variable. */
  public boolean value;

  /** Makes a variable with this initial value. */
  public BooleanRef(boolean value) {
    this.value = value;
  }
}
