package dev.loopwright.dialect.elevenl.resolving;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Trees;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.rules.Widening;

/** Tells which untyped expressions have no effects, so that they may be evaluated again. */
public final class Repeatable {
  private Repeatable() {}

  public static boolean is(Expr expr) {
    return !Trees.anyExpr(expr, part -> !isPlain(part));
  }

  private static boolean isPlain(Expr part) {
    Lowering form = LoweringRule.of(part);
    return part.isSimple()
        || form instanceof Place
        || form instanceof Arithmetic
        || form instanceof Widening;
  }
}
