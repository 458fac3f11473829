package dev.loopwright.runtime;

/** A {@link Ref} for the type {@code byte}, without boxing. */
@Effect(Effect.Kind.NONE)
public final class ByteRef {
  /** The variable. */
  public byte value;

  /** Makes a variable with this initial value. */
  public ByteRef(byte value) {
    this.value = value;
  }
}
