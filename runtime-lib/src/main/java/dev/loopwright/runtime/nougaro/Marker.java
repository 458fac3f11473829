package dev.loopwright.runtime.nougaro;

/** Values that stand for the lack of one. */
public enum Marker {
  /** {@code <default>}, which asks for an optional parameter's default value. */
  DEFAULT,
  /** What a variable holds before its first assignment, and after {@code del}. */
  UNDEFINED;

  @Override
  public String toString() {
    return this == DEFAULT ? "<default>" : "<undefined>";
  }
}
