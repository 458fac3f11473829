package dev.loopwright.runtime;

/** A {@link Ref} for the type {@code double}, without boxing. */
@Effect(Effect.Kind.NONE)
public final class DoubleRef {
  /** The variable. */
  public double value;

  /** Makes a variable with this initial value. */
  public DoubleRef(double value) {
    this.value = value;
  }
}
