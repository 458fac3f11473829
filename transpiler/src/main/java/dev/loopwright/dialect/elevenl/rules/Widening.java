package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.model.Types;

/** Where Int has 64 bits: makes the ints that a built-in gives, such as lengths, into longs. */
public record Widening() implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    Expr value = code.site().operand(0);
    Type wide = Types.replace(value.type(), Types.INT, Types.LONG);
    return code.site().isUnused() || wide.equals(value.type()) ? value : code.convert(value, wide);
  }
}
