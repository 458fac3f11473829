package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;

/** Values side by side, which join into one string. */
public record Concatenation() implements Meaning {
  @Override
  public Expr apply(Code code) {
    return Texts.concat(code, code.site().operands());
  }
}
