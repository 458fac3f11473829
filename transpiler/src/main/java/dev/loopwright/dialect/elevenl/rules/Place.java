package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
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

  /** Stores a typed value in a variable or a place. */
  static Expr store(ExprBuilder code, Expr target, Expr value) {
    if (LoweringRule.of(target) instanceof Place place) {
      return place.write(code, LoweringRule.operands(target), value);
    } else if (!isJavaPlace(target)) {
      throw new Rejection(target.span(), CoreMessage.NOT_ASSIGNABLE);
    }
    return Exprs.assign(code.span(), target, value);
  }

  static boolean isJavaPlace(Expr typed) {
    return typed instanceof Expr.Read || typed instanceof Expr.Field;
  }
}
