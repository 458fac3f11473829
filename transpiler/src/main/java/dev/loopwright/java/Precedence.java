package dev.loopwright.java;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;

/** How tightly Java binds each kind of expression, beside the {@link Operator}s. */
final class Precedence {
  static final int ASSIGNMENT = 1;
  static final int CONDITIONAL = 2;
  static final int PREFIX = 13;
  static final int PRIMARY = 15;

  private Precedence() {}

  /** Whether few readers would know how an operand groups, as in {@code a + b & c << d}. */
  static boolean isObscure(Expr operand, Operator within) {
    return (within.isBitwise() || within.isShift())
        && operand instanceof Expr.Binary inner
        && inner.operator() != within;
  }

  static int of(Expr expr) {
    if (expr instanceof Expr.Binary binary) {
      return binary.operator().precedence();
    } else if (expr instanceof Expr.Literal literal) {
      return LiteralWriter.precedenceOf(literal);
    } else if (expr instanceof Expr.Cast cast && cast.operand() instanceof Expr.Lambda) {
      return ASSIGNMENT;
    } else if (expr instanceof Expr.Unary
        || expr instanceof Expr.Cast
        || expr instanceof Expr.NewArray) {
      return PREFIX;
    } else if (expr instanceof Expr.InstanceOf) {
      return Operator.LESS.precedence();
    } else if (expr instanceof Expr.Conditional) {
      return CONDITIONAL;
    }
    return expr instanceof Expr.Assign || expr instanceof Expr.Lambda ? ASSIGNMENT : PRIMARY;
  }
}
