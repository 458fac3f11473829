package dev.loopwright.frontend.rules;

import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rule;

/** The rules that most rows of a dialect's table of operators and built-ins need. */
public final class Rules {
  private Rules() {}

  /** Calls a static method with all the operands. */
  public static Rule staticMethod(Class<?> owner, String name) {
    return site -> Exprs.callStatic(site.span(), owner, name, site.operands());
  }

  /** Applies Java's operator to the one or two operands. */
  public static Rule operator(Operator operator) {
    return site ->
        site.operandCount() == 1
            ? Exprs.unary(site.span(), operator, site.operand(0))
            : Exprs.binary(site.span(), operator, site.operand(0), site.operand(1));
  }
}
