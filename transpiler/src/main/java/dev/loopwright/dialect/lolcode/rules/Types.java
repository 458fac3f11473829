package dev.loopwright.dialect.lolcode.rules;

import dev.loopwright.ast.Type;
import dev.loopwright.runtime.lolcode.Bukkit;
import dev.loopwright.runtime.lolcode.Funkshun;
import dev.loopwright.runtime.lolcode.Stdio;
import java.util.List;
import java.util.Map;

/** LOLCODE's types. */
public final class Types {
  public static final Type NUMBR = Type.Primitive.LONG;
  public static final Type NUMBAR = Type.Primitive.FLOAT;
  static final Type TROOF = Type.Primitive.BOOLEAN;
  public static final Type YARN = Type.STRING;
  public static final Type NOOB = Type.Special.NULL;

  /** A NUMBR or a NUMBAR, as arithmetic on a YARN gives. */
  static final Type NUMERIC = Type.of(Number.class);

  static final Type FILE = Type.of(Stdio.class);
  static final Type FUNCTION = Type.of(Funkshun.class);

  /** A BUKKIT whose slots may hold anything. */
  public static final Type BUKKIT = Type.of(Bukkit.class);

  /** What a function finds under a name that neither it nor its caller declared. */
  public static final Type UNDECLARED = new Type.Alias("nothing", Type.DYNAMIC);

  private Types() {}

  /** A BUKKIT whose numbered slots hold one type, and whose named slots another. */
  static Type bukkitOf(Type numbered, Type named) {
    return new Type.Alias("BUKKIT", List.of(numbered, named), BUKKIT);
  }

  static boolean isNumber(Type type) {
    return type == NUMBR || type == NUMBAR || type.equals(NUMERIC);
  }

  public static boolean isBukkit(Type type) {
    return type.representation().equals(BUKKIT);
  }

  /** Whether only a run can tell what a value of this type is. */
  static boolean varies(Type type) {
    return type instanceof Type.OrNull || type.equals(Type.DYNAMIC) || type.equals(NUMERIC);
  }

  /** The type with its article, to start a message. */
  static String phrase(Type type) {
    return type == NOOB ? "NOOB" : "a " + describe(type);
  }

  static String describe(Type type) {
    if (type instanceof Type.OrNull) {
      return describe(type.withoutNull()) + " or NOOB";
    } else if (type instanceof Type.Primitive) {
      return type == TROOF ? "TROOF" : type == NUMBAR ? "NUMBAR" : "NUMBR";
    } else if (isBukkit(type)) {
      return "BUKKIT";
    }
    return Map.of(YARN, "YARN", NUMERIC, "number", NOOB, "NOOB", FILE, "file", FUNCTION, "function")
        .getOrDefault(type, "value");
  }
}
