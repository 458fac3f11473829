package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.runtime.nougaro.Func;
import dev.loopwright.runtime.nougaro.Library;
import dev.loopwright.runtime.nougaro.Values;

/**
 * A built-in such as {@code is_int}. Where the type of a variable settles the answer, that is a
 * literal, so each copy of a function keeps only the branch that applies to its arguments.
 */
record TypeTest(String kind) implements Rule {
  @Override
  public Expr apply(Site site) {
    Expr value = site.operand(0);
    Type type = value.type();
    if (value instanceof Expr.Read
        && Types.isCertain(type)
        && !type.is(Func.class)
        && !type.is(Library.class)) {
      return Exprs.literal(site.span(), holdsFor(type));
    } else if (kind.equals("none") && !(type instanceof Primitive)) {
      return Exprs.isNull(value);
    }
    String method = "is" + Character.toUpperCase(kind.charAt(0)) + kind.substring(1);
    return Exprs.callStatic(site.span(), Values.class, method, value);
  }

  private boolean holdsFor(Type type) {
    return switch (kind) {
      case "int" -> Types.isInt(type);
      case "float" -> type == Primitive.DOUBLE;
      case "num" -> Types.isNumber(type);
      case "str" -> type.equals(Type.STRING);
      case "list" -> Types.isList(type);
      case "object" -> type instanceof Type.User;
      default -> false;
    };
  }
}
