package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.isTuple;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.source.CoreMessage;

/** The prefix operators {@code -}, {@code +} and {@code ~}. */
public record Prefix(String operator) implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    return apply(code, code.operand(0));
  }

  private Expr apply(ExprBuilder code, Expr operand) {
    Expr overloaded = Calling.overloaded(code, operator, operand);
    if (overloaded != null) {
      return overloaded;
    } else if (isTuple(operand.type())) {
      return Tuples.map(code, operand, item -> apply(code, item));
    }
    Expr number = Enums.asNumber(code, operand);
    boolean flips = operator.equals("~");
    if (!(flips ? Numerics.isInteger(number.type()) : Numerics.isNumber(number.type()))) {
      throw code.reject(CoreMessage.OPERAND_TYPES, operator, code.describe(operand));
    }
    Type type = Numerics.promote(number.type(), number.type());
    Expr value = code.convert(number, type);
    if (operator.equals("+")) {
      return value;
    } else if (Numerics.isObject(type)) {
      return code.method(value, flips ? "not" : "negate");
    }
    return Numerics.wrap(
        code, code.unary(flips ? Operator.COMPLEMENT : Operator.NEGATE, value), type);
  }
}
