package dev.loopwright.java;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;
import static dev.loopwright.ast.Type.Primitive.INT;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.java.SettleCasts.Context;
import dev.loopwright.passes.nodes.Typed;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Objects;

/** The part of {@link SettleCasts} for operators, which promote their operands. */
final class OperatorCasts {
  private final SettleCasts pass;

  OperatorCasts(SettleCasts pass) {
    this.pass = pass;
  }

  Expr binary(Expr.Binary binary) {
    Primitive first = Boxing.primitiveOf(binary.left().type());
    Primitive second = Boxing.primitiveOf(binary.right().type());
    Operator operator = binary.operator();
    Expr left = pass.expr(binary.left());
    Expr right = pass.expr(binary.right());
    if (first == null || second == null) {
      boolean comparable =
          !operator.isEquality()
              || left.isNull()
              || right.isNull()
              || pass.isSubtype(left.type(), right.type())
              || pass.isSubtype(right.type(), left.type());
      boolean primitiveAgainstNull =
          operator.isEquality()
              && ((right.isNull() && isUnboxed(left)) || (left.isNull() && isUnboxed(right)));
      if (!comparable || (primitiveAgainstNull && right.isNull())) {
        left = SettleCasts.forced(left, Type.DYNAMIC);
      } else if (primitiveAgainstNull) {
        right = SettleCasts.forced(right, Type.DYNAMIC);
      }
      return Typed.withOperands(binary, List.of(left, right));
    }
    if (operator.isShift()) {
      left = narrowest(left, first.promote(INT), INT);
      right = distance(right);
    } else if (first != BOOLEAN) {
      Primitive promoted = first.promote(second);
      boolean compares = operator.isEquality() || operator.isOrdering();
      // A literal sheds its suffix first: `(long) n * 2` reads better than `n * 2L`.
      if (right instanceof Expr.Literal) {
        right = narrowest(right, promoted, first);
      }
      left =
          narrowest(
              left, promoted, compares && promoted.isIntegral() ? promoted : primitive(right));
      right =
          narrowest(
              right, promoted, compares && promoted.isIntegral() ? promoted : primitive(left));
    }
    boolean byValue =
        binary.left().type().representation() instanceof Primitive
            || binary.right().type().representation() instanceof Primitive;
    if (operator.isEquality()
        && byValue
        && pass.boxing.isBoxed(left)
        && pass.boxing.isBoxed(right)) {
      left = SettleCasts.forced(left, primitive(left));
    }
    return Typed.withOperands(binary, List.of(left, right));
  }

  /** A shift looks only at the lowest bits of its distance, whatever its type. */
  private static Expr distance(Expr bits) {
    if (bits instanceof Expr.Cast cast
        && cast.type() == INT
        && cast.operand().type().representation() == Primitive.LONG) {
      return cast.operand();
    }
    return bits instanceof Expr.Literal literal ? SettleCasts.asInt(literal) : bits;
  }

  private static Primitive primitive(Expr expr) {
    return Objects.requireNonNull(Boxing.primitiveOf(expr.type()));
  }

  private boolean isUnboxed(Expr expr) {
    return Boxing.primitiveOf(expr.type()) != null && !expr.isNull() && !pass.boxing.isBoxed(expr);
  }

  /** The operand without a widening that the operator does anyway. */
  private static Expr narrowest(Expr operand, Primitive promoted, Primitive other) {
    Primitive own = primitive(operand);
    Expr bare = operand;
    if (operand instanceof Expr.Literal literal && own.isIntegral() && own != Primitive.CHAR) {
      bare = SettleCasts.asInt(literal);
    } else if (operand instanceof Expr.Cast cast && (own.isIntegral() || own == promoted)) {
      Primitive source = Boxing.primitiveOf(cast.operand().type());
      bare = source != null && source != own && source.widensTo(own) ? cast.operand() : operand;
    }
    return primitive(bare).promote(other) == promoted ? bare : operand;
  }

  Expr conditional(Expr.Conditional choice, Context context) {
    Expr condition = pass.expr(choice.condition());
    Type type = choice.type().representation();
    Context branches =
        type instanceof Primitive
            ? Context.OPERAND
            : context.hasTarget() ? Context.STORED : Context.EXACT;
    Expr then = choice.then().isNull() ? choice.then() : pass.settle(choice.then(), branches);
    Expr otherwise =
        choice.otherwise().isNull() && !then.isNull()
            ? choice.otherwise()
            : pass.settle(choice.otherwise(), branches);
    Type result = choice.type();
    if (type instanceof Primitive && context != Context.ASSIGNED) {
      then = unboxedIfGeneric(then);
      otherwise = unboxedIfGeneric(otherwise);
    }
    if (type == Primitive.LONG) {
      otherwise = narrowest(otherwise, Primitive.LONG, Primitive.LONG);
      boolean stillLong = primitive(otherwise) == Primitive.LONG;
      if (stillLong || (context.widens() && primitive(otherwise) == INT)) {
        Expr bare = narrowest(then, Primitive.LONG, Primitive.LONG);
        then = stillLong || primitive(bare) == INT ? bare : then;
      }
    } else if (!(type instanceof Primitive) && looksNumeric(then) && looksNumeric(otherwise)) {
      // Java would compute with two numbers, and unbox a null.
      boolean toBox = Boxing.primitiveOf(type) != null;
      if (toBox
          ? isUnboxed(then) != isUnboxed(otherwise)
          : !(isUnboxed(then) && isUnboxed(otherwise) && then.type().equals(otherwise.type()))) {
        boolean first = toBox ? isUnboxed(then) : !(then instanceof Expr.Conditional);
        then = first ? SettleCasts.forced(then, result) : then;
        otherwise = first ? otherwise : SettleCasts.forced(otherwise, result);
      } else if (isUnboxed(then)) {
        result = then.type();
      }
    }
    return new Expr.Conditional(choice.span(), condition, then, otherwise, result);
  }

  /**
   * Java takes a conditional for one of references if a branch calls a method such as {@code <T>
   * T}.
   */
  private static Expr unboxedIfGeneric(Expr branch) {
    return branch instanceof Expr.LibraryCall call
            && call.target() != null
            && call.target().executable() instanceof Method method
            && method.getGenericReturnType() instanceof TypeVariable<?> variable
            && variable.getGenericDeclaration() instanceof Method
        ? SettleCasts.forced(branch, branch.type())
        : branch;
  }

  private static boolean looksNumeric(Expr expr) {
    if (expr instanceof Expr.Conditional choice) {
      return (looksNumeric(choice.then()) || choice.then().isNull())
          && (looksNumeric(choice.otherwise()) || choice.otherwise().isNull());
    }
    return !expr.isNull() && Boxing.primitiveOf(expr.type()) != null;
  }
}
