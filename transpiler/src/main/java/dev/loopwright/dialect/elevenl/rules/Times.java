package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.model.Types.TIME;
import static dev.loopwright.dialect.elevenl.model.Types.TIME_DELTA;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;

/** Arithmetic on Time and TimeDelta. */
final class Times {
  private Times() {}

  static boolean isOne(Type type) {
    return type.equals(TIME) || type.equals(TIME_DELTA);
  }

  static Expr apply(ExprBuilder code, String operator, Expr left, Expr right) {
    boolean byDelta = right.type().equals(TIME_DELTA);
    boolean ofDelta = left.type().equals(TIME_DELTA);
    if (operator.equals("+") && byDelta && isOne(left.type())) {
      return code.method(left, "plus", right);
    } else if (operator.equals("-")
        && isOne(left.type())
        && (byDelta || right.type().equals(left.type()))) {
      return code.method(left, "minus", right);
    } else if (operator.equals("*") && ofDelta && Numerics.isNumber(right.type())) {
      return code.method(left, "times", code.convert(right, DOUBLE));
    } else if ((operator.equals("+") && ofDelta && isOne(right.type()))
        || (operator.equals("*") && byDelta && Numerics.isNumber(left.type()))) {
      return code.let(left, "first", first -> apply(code, operator, right, first));
    }
    throw code.inapplicable(operator, left, right);
  }
}
