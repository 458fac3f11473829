package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeRules;
import dev.loopwright.runtime.lolcode.Bukkit;
import dev.loopwright.runtime.lolcode.Funkshun;
import dev.loopwright.runtime.lolcode.Stdio;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** LOLCODE's types. Two of them join only to the dynamic type, or with NOOB to a nullable one. */
final class Types implements TypeRules {
  static final Type NUMBR = Type.Primitive.LONG;
  static final Type NUMBAR = Type.Primitive.FLOAT;
  static final Type TROOF = Type.Primitive.BOOLEAN;
  static final Type YARN = Type.STRING;
  static final Type NOOB = Type.Special.NULL;
  static final Type FILE = Type.of(Stdio.class);
  static final Type FUNCTION = Type.of(Funkshun.class);

  /** A BUKKIT whose slots may hold anything. */
  static final Type BUKKIT = Type.of(Bukkit.class);

  /** What a function finds under a name that neither it nor its caller declared. */
  static final Type UNDECLARED = new Type.Alias("nothing", Type.DYNAMIC);

  /** A BUKKIT whose slots all hold the given type. */
  static Type bukkitOf(Type slots) {
    return new Type.Alias("BUKKIT", List.of(slots), BUKKIT);
  }

  static boolean isBukkit(Type type) {
    return type.representation().equals(BUKKIT);
  }

  static Type withoutNoob(Type type) {
    return type instanceof Type.OrNull nullable ? nullable.value().current() : type;
  }

  /** Whether only a run can tell what a value of this type is. */
  static boolean varies(Type type) {
    return type instanceof Type.OrNull || type.equals(Type.DYNAMIC);
  }

  /** The type with its article, to start a message. */
  static String phrase(Type type) {
    return type == NOOB ? "NOOB" : "a " + new Types().describe(type);
  }

  @Override
  public Type join(Type left, Type right) {
    if (left == NOOB || right == NOOB) {
      return (left == NOOB ? right : left).orNull();
    }
    if (withoutNoob(left).equals(withoutNoob(right))) {
      return left.orNull();
    }
    return Type.DYNAMIC;
  }

  @Override
  public @Nullable Expr convert(Site site, Expr value, Type target) {
    return target.equals(UNDECLARED)
        ? Reach.POSSIBLE.fault(site, "this variable is not declared", value)
        : null;
  }

  @Override
  public String describe(Type type) {
    if (type instanceof Type.OrNull) {
      return describe(withoutNoob(type)) + " or NOOB";
    } else if (type instanceof Type.Primitive) {
      return type == TROOF ? "TROOF" : type == NUMBAR ? "NUMBAR" : "NUMBR";
    } else if (isBukkit(type)) {
      return "BUKKIT";
    }
    return Map.of(YARN, "YARN", NOOB, "NOOB", FILE, "file", FUNCTION, "function")
        .getOrDefault(type, "value");
  }

  @Override
  public Type fallback() {
    return Type.DYNAMIC;
  }
}
