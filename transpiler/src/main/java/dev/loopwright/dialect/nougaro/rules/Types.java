package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.runtime.nougaro.Whole;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nougaro's types. An int is a {@code boolean}, a {@code long} or a {@link Whole}, the narrowest
 * that is certain to hold it.
 */
public final class Types {
  static final Type WHOLE = Type.of(Whole.class);

  /** An int or a float, whichever it is at run time. */
  static final Type NUMBER = Type.of(Number.class);

  /** The type of a variable that is certain to have no value. */
  static final Type UNDEFINED = new Type.Alias("undefined", Type.DYNAMIC);

  private static final String OPTIONAL = "perhaps undefined";

  /** Narrowest first. */
  static final List<Type> INTS = List.of(Primitive.BOOLEAN, Primitive.LONG, WHOLE);

  private Types() {}

  static boolean isInt(Type type) {
    return INTS.contains(type);
  }

  static boolean isNumber(Type type) {
    return isInt(type) || type == Primitive.DOUBLE || type.equals(NUMBER);
  }

  static boolean mayBeStr(Type type) {
    return type.equals(Type.DYNAMIC) || type.withoutNull().equals(Type.STRING);
  }

  /** Whether all values of this type have the same one in Nougaro's eyes, and are not None. */
  static boolean isCertain(Type type) {
    return !type.equals(Type.DYNAMIC) && !type.equals(NUMBER) && !type.isNullable();
  }

  public static boolean isList(Type type) {
    return type.is(List.class);
  }

  /** The element type of a list, still able to grow. */
  static Type elementOf(Type list) {
    return list.parts().get(0);
  }

  /** What a variable holds once it is assigned, if it is null before that; otherwise null. */
  static @Nullable Type whenAssigned(Type type) {
    return type instanceof Type.Alias alias && alias.name().equals(OPTIONAL)
        ? alias.arguments().get(0).current()
        : null;
  }

  static Type perhapsUndefined(Type type) {
    boolean mayBeNone = type.orNull().equals(type);
    return mayBeNone ? Type.DYNAMIC : new Type.Alias(OPTIONAL, List.of(type), type.orNull());
  }
}
