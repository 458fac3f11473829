package dev.loopwright.passes.polish;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Simpler spellings of expressions whose operands are already simple. */
final class Algebra {

  private Algebra() {}

  static Expr simplified(Expr expr) {
    if (expr instanceof Expr.Unary unary && unary.operator() == Operator.NOT) {
      Expr opposite = opposite(unary.operand());
      return opposite == null ? expr : opposite;
    }
    if (expr instanceof Expr.Binary binary) {
      return binary(binary);
    }
    if (expr instanceof Expr.LibraryCall call && comparesWithEmptyText(call)) {
      return Typed.callMethod(Objects.requireNonNull(call.receiver()), "isEmpty", BOOLEAN);
    }
    if (expr instanceof Expr.Conditional choice) {
      Boolean then = truthOf(choice.then());
      Boolean otherwise = truthOf(choice.otherwise());
      if (choice.type() == BOOLEAN
          && then != null
          && otherwise != null
          && !then.equals(otherwise)) {
        return then ? choice.condition() : simplified(Typed.not(choice.condition()));
      }
    }
    return expr;
  }

  private static boolean comparesWithEmptyText(Expr.LibraryCall call) {
    return call.name().equals("equals")
        && call.receiver() != null
        && call.receiver().type().equals(Type.STRING)
        && "".equals(call.arguments().get(0).literalText());
  }

  private static @Nullable Boolean truthOf(Expr expr) {
    return (expr instanceof Expr.Literal literal && literal.value() instanceof Boolean truth)
        ? truth
        : null;
  }

  /** The negation of a condition, if it can be written without `!`. */
  private static @Nullable Expr opposite(Expr condition) {
    Boolean truth = truthOf(condition);
    if (truth != null) {
      return Exprs.literal(condition.span(), !truth);
    }
    if (condition instanceof Expr.Unary unary) {
      return unary.operand();
    }
    if (!(condition instanceof Expr.Binary binary)) {
      return null;
    }
    Operator operator = binary.operator();
    if (operator.shortCircuits()) {
      Expr left = opposite(binary.left());
      Expr right = left == null ? null : opposite(binary.right());
      return left == null || right == null
          ? null
          : Typed.binary(operator == Operator.AND ? Operator.OR : Operator.AND, left, right);
    }
    // With NaN, a comparison of fractions and its opposite are both false.
    boolean total =
        operator.isEquality()
            || (operator.isOrdering() && isWhole(binary.left()) && isWhole(binary.right()));
    return total ? Typed.binary(operator.opposite(), binary.left(), binary.right()) : null;
  }

  private static boolean isWhole(Expr expr) {
    return expr.type().underlying() instanceof Type.Primitive type && type.isIntegral();
  }

  private static Expr binary(Expr.Binary binary) {
    Operator operator = binary.operator();
    Expr left = binary.left();
    Expr right = binary.right();

    Boolean leftTruth = truthOf(left);
    Boolean rightTruth = truthOf(right);
    if (operator.shortCircuits() && leftTruth != null) {
      return leftTruth == (operator == Operator.AND) ? right : left;
    }
    if (operator.shortCircuits()
        && rightTruth != null
        && rightTruth == (operator == Operator.AND)) {
      return left;
    }
    if (operator.isEquality() && rightTruth != null && left.type() == BOOLEAN) {
      return rightTruth == (operator == Operator.EQUAL) ? left : simplified(Typed.not(left));
    }
    if (operator == Operator.ADD
        && binary.type() instanceof Type.Primitive type
        && right instanceof Expr.Literal literal
        && literal.value() instanceof Number number
        && number.doubleValue() < 0
        && number.doubleValue() > Integer.MIN_VALUE) {
      Object magnitude = Constants.convert(-number.doubleValue(), type);
      return new Expr.Binary(
          binary.span(), Operator.SUBTRACT, left, Exprs.literal(right.span(), magnitude), type);
    }
    return binary;
  }
}
