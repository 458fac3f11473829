package dev.loopwright.passes.types;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;
import static dev.loopwright.ast.Type.Primitive.VOID;
import static dev.loopwright.ast.Type.Special.NEVER;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Types Java's operators by Java's rules. */
final class OperatorTyper {
  private final Typing typing;
  private final ExprTyper exprs;

  OperatorTyper(Typing typing) {
    this.typing = typing;
    this.exprs = typing.exprs;
  }

  Expr unary(Expr.Unary unary) {
    Operator operator = unary.operator();
    if (operator == Operator.NOT) {
      Expr operand = exprs.as(unary.operand(), BOOLEAN);
      return operand instanceof Expr.Literal literal && literal.value() instanceof Boolean truth
          ? Exprs.literal(unary.span(), !truth)
          : new Expr.Unary(unary.span(), operator, operand, BOOLEAN);
    }
    Expr operand = exprs.value(unary.operand());
    Primitive type = primitiveOf(operand);
    if (type == null || !(operator == Operator.NEGATE ? type.isNumeric() : type.isIntegral())) {
      throw typing.mismatch(unary.span(), operator.symbol(), List.of(operand));
    }
    Expr typed = new Expr.Unary(unary.span(), operator, operand, type.promote(type));
    Object value = operand instanceof Expr.Literal ? Constants.valueOf(typed) : null;
    return operator == Operator.NEGATE && value != null
        ? Exprs.literal(unary.span(), value)
        : typed;
  }

  Expr binary(Expr.Binary binary) {
    Operator operator = binary.operator();
    if (operator.shortCircuits()) {
      Expr left = exprs.as(binary.left(), BOOLEAN);
      Expr right = unlessPending(binary.right(), BOOLEAN, false);
      right = right == null ? left : typing.conversions.convert(right, BOOLEAN);
      return new Expr.Binary(binary.span(), operator, left, right, BOOLEAN);
    }
    List<Expr> operands = new ArrayList<>();
    Expr left = exprs.next(operands, binary.left(), null);
    Expr right = exprs.next(operands, binary.right(), null);
    Type type =
        left.type() == VOID || right.type() == VOID ? null : resultOf(operator, left, right);
    if (type == null) {
      throw typing.mismatch(binary.span(), operator.symbol(), operands);
    }
    return new Expr.Binary(binary.span(), operator, left, right, type);
  }

  private static @Nullable Type resultOf(Operator operator, Expr left, Expr right) {
    if (operator == Operator.ADD && (isText(left) || isText(right))) {
      return Type.STRING;
    }
    Primitive first = primitiveOf(left);
    Primitive second = primitiveOf(right);
    if (first == null || second == null) {
      return operator.isEquality() ? BOOLEAN : null;
    }
    if (first == BOOLEAN || second == BOOLEAN) {
      return first == second && (operator.isEquality() || operator.isBitwise()) ? BOOLEAN : null;
    }
    if (operator.isEquality() || operator.isOrdering()) {
      return BOOLEAN;
    }
    if ((operator.isShift() || operator.isBitwise()) && !first.promote(second).isIntegral()) {
      return null;
    }
    return first.promote(operator.isShift() ? first : second);
  }

  private static boolean isText(Expr expr) {
    return expr.type().underlying().equals(Type.STRING);
  }

  private static @Nullable Primitive primitiveOf(Expr expr) {
    return expr.type().underlying() instanceof Primitive primitive ? primitive : null;
  }

  Expr conditional(Expr.Conditional choice, @Nullable Type expected, boolean unused) {
    Span span = choice.span();
    Expr condition = unlessPending(choice.condition(), BOOLEAN, false);
    boolean decided = condition != null;
    condition = exprs.as(condition == null ? Exprs.literal(span, true) : condition, BOOLEAN);
    if (decided && condition instanceof Expr.Literal literal) {
      Expr taken = Boolean.TRUE.equals(literal.value()) ? choice.then() : choice.otherwise();
      return exprs.type(taken, expected, unused);
    }
    Expr then = unlessPending(choice.then(), expected, unused);
    Expr otherwise = unlessPending(choice.otherwise(), expected, unused);
    if (then == null || otherwise == null) {
      // The base case of a recursion gives the type from which the other branch is learnt.
      then = then == null ? otherwise : then;
      if (then == null || then.type() == NEVER) {
        throw new Interruption.Pending();
      }
      otherwise = then;
    }
    if (unused || then.type() == VOID || otherwise.type() == VOID) {
      Type type = then.type() == NEVER && otherwise.type() == NEVER ? NEVER : VOID;
      return new Expr.Conditional(span, condition, then, otherwise, type);
    }
    Type type = typing.lattice.join(then.type(), otherwise.type());
    if (type == null && expected == null) {
      throw typing.conversions.failure(otherwise.span(), otherwise.type(), then.type());
    }
    type = type == null ? Objects.requireNonNull(expected) : type;
    Conversions conversions = typing.conversions;
    return new Expr.Conditional(
        span,
        condition,
        conversions.convert(then, type),
        conversions.convert(otherwise, type),
        type);
  }

  private @Nullable Expr unlessPending(Expr expr, @Nullable Type expected, boolean unused) {
    try {
      return exprs.type(expr, expected, unused);
    } catch (Interruption.Pending pending) {
      typing.inference.pendingAt = expr.span();
      return null;
    }
  }
}
