package dev.loopwright.tally;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeRules;
import org.jspecify.annotations.Nullable;

/** Tally has numbers and truths, and turns neither into the other. */
final class TallyTypes implements TypeRules {
  @Override
  public @Nullable Type join(Type left, Type right) {
    return null;
  }

  @Override
  public @Nullable Expr convert(Site site, Expr value, Type target) {
    return null;
  }

  @Override
  public String describe(Type type) {
    return type == Type.Primitive.BOOLEAN ? "a truth" : "a number";
  }

  @Override
  public Type fallback() {
    return Type.Primitive.LONG;
  }
}
