package dev.loopwright.dialect.mastermind.model;

import dev.loopwright.source.Span;
import java.util.OptionalInt;

/** A variable or a parameter. Each declaration has a slot of its own. */
public final class Slot {
  private final String name;
  private final Shape shape;
  private final OptionalInt location;
  private final boolean topLevel;
  private final Span span;

  public Slot(String name, Shape shape, OptionalInt location, boolean topLevel, Span span) {
    this.name = name;
    this.shape = shape;
    this.location = location;
    this.topLevel = topLevel;
    this.span = span;
  }

  /** Makes a slot with no location specifier, outside the program's outermost scope. */
  public static Slot local(String name, Shape shape, Span span) {
    return new Slot(name, shape, OptionalInt.empty(), false, span);
  }

  public String name() {
    return name;
  }

  public Shape shape() {
    return shape;
  }

  /** Returns the position that follows {@code @} in its declaration. */
  public OptionalInt location() {
    return location;
  }

  /** Returns whether it belongs to the program's outermost scope, and so exists only once. */
  public boolean isTopLevel() {
    return topLevel;
  }

  public Span span() {
    return span;
  }
}
