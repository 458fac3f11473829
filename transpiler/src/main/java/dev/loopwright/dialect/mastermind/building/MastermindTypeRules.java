package dev.loopwright.dialect.mastermind.building;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeRules;
import org.jspecify.annotations.Nullable;

/** The front end has checked every type, which leaves inference only Java's numbers to convert. */
final class MastermindTypeRules implements TypeRules {

  @Override
  public @Nullable Type join(Type left, Type right) {
    return left instanceof Type.Primitive a && right instanceof Type.Primitive b
        ? a.promote(b)
        : null;
  }

  @Override
  public @Nullable Expr convert(Site site, Expr value, Type target) {
    return value.type() instanceof Type.Primitive && target instanceof Type.Primitive
        ? Exprs.cast(value, target)
        : null;
  }

  @Override
  public String describe(Type type) {
    if (type instanceof Type.Array array) {
      return describe(array.element()) + "[]";
    }
    return type instanceof Type.User user ? "struct " + user.declaration().name() : "cell";
  }

  @Override
  public Type fallback() {
    return Type.Primitive.BYTE;
  }
}
