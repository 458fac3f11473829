package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;

/** The base of every Nougaro class. Its subclasses' fields are the object's attributes. */
@Effect(Effect.Kind.NONE)
public abstract class Instance implements Cloneable {
  /** For subclasses. */
  protected Instance() {}

  /** Returns the class's name in the program. A class with another Java name overrides it. */
  public String typeName() {
    return getClass().getSimpleName();
  }

  /** Returns another object of the same class that holds the very same attribute values. */
  @SuppressWarnings("unchecked") // A clone has the class of its original.
  public static <T extends Instance> T copyOf(T original) {
    try {
      return (T) ((Instance) original).clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  @SuppressWarnings(
      "ReferenceEquality") // It ends the walk through objects that refer to each other.
  final boolean hasSameState(Instance other) {
    if (this == other || getClass() != other.getClass()) {
      return this == other;
    }
    for (Class<?> type = getClass(); type != Instance.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !hasSame(field, other)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasSame(Field field, Instance other) {
    try {
      field.setAccessible(true);
      return Compare.equal(field.get(this), field.get(other));
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public String toString() {
    return "<" + typeName() + " object>";
  }
}
