package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import java.util.List;

/** A meaning that can also be assigned to. Its first operand is what contains it. */
public interface Place extends Lowering {
  /** The operands may be typed or not. */
  Expr read(ExprBuilder code, List<Expr> operands);

  Expr write(ExprBuilder code, List<Expr> operands, Expr value);

  @Override
  default Expr apply(ExprBuilder code) {
    return read(code, code.site().untypedFrom(0));
  }
}
