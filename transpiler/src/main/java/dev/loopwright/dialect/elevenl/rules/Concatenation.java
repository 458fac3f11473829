package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;

/** Values side by side, which join into one string. */
public record Concatenation() implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    return Texts.concat(code, code.site().operands());
  }
}
