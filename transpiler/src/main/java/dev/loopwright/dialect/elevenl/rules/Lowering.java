package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;

/** What one of 11l's operators, built-ins or literals is in Java, given its operands' types. */
@FunctionalInterface
public interface Lowering {
  Expr apply(ExprBuilder code);
}
