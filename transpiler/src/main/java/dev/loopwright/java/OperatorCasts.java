package dev.loopwright.java;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;
import static dev.loopwright.ast.Type.Primitive.INT;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.java.SettleCasts.Context;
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
    Expr left = pass.expr(binary.left());
    Expr right = pass.expr(binary.right());
    boolean numeric =
        Boxing.primitiveOf(binary.left().type()) != null
            && Boxing.primitiveOf(binary.right().type()) != null;
    if (numeric) {
      return Typed.withOperands(binary, ofPrimitives(binary, left, right));
    }
    return Typed.withOperands(
        binary, binary.operator().isEquality() ? comparable(left, right) : List.of(left, right));
  }

  /** Java refuses to compare unrelated types, or a primitive with null. */
  private List<Expr> comparable(Expr left, Expr right) {
    if (left.isNull() && isUnboxed(right)) {
      return List.of(left, SettleCasts.forced(right, Type.DYNAMIC));
    }
    boolean related =
        right.isNull()
            ? !isUnboxed(left)
            : left.isNull()
                || pass.isSubtype(left.type(), right.type())
                || pass.isSubtype(right.type(), left.type());
    return List.of(related ? left : SettleCasts.forced(left, Type.DYNAMIC), right);
  }

  private List<Expr> ofPrimitives(Expr.Binary binary, Expr settledLeft, Expr settledRight) {
    Operator operator = binary.operator();
    Primitive first = primitive(binary.left());
    Expr left = settledLeft;
    Expr right = settledRight;
    if (operator.isShift()) {
      return List.of(narrowest(left, first.promote(INT), INT), distance(right));
    }
    if (first != BOOLEAN) {
      Primitive promoted = first.promote(primitive(binary.right()));
      boolean anyWidthWillDo =
          (operator.isEquality() || operator.isOrdering()) && promoted.isIntegral();
      // A literal sheds its suffix first: `(long) n * 2` reads better than `n * 2L`.
      right = right instanceof Expr.Literal ? narrowest(right, promoted, first) : right;
      left = narrowest(left, promoted, anyWidthWillDo ? promoted : primitive(right));
      right = narrowest(right, promoted, anyWidthWillDo ? promoted : primitive(left));
    }
    boolean byValue =
        binary.left().type().representation() instanceof Primitive
            || binary.right().type().representation() instanceof Primitive;
    boolean twoBoxes = pass.boxing.isBoxed(left) && pass.boxing.isBoxed(right);
    boolean unboxes = operator.isEquality() && byValue && twoBoxes;
    return List.of(unboxes ? SettleCasts.forced(left, primitive(left)) : left, right);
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
      return ofNumbersInBoxes(
          new Expr.Conditional(choice.span(), condition, then, otherwise, choice.type()));
    }
    return new Expr.Conditional(choice.span(), condition, then, otherwise, choice.type());
  }

  /** Left to itself, Java would compute with the two numbers, and unbox a null. */
  private Expr ofNumbersInBoxes(Expr.Conditional choice) {
    Expr then = choice.then();
    Expr otherwise = choice.otherwise();
    Type type = choice.type();
    boolean toBox = Boxing.primitiveOf(type) != null;
    boolean alike =
        toBox
            ? isUnboxed(then) == isUnboxed(otherwise)
            : isUnboxed(then) && isUnboxed(otherwise) && then.type().equals(otherwise.type());
    if (alike) {
      type = isUnboxed(then) ? then.type() : type;
    } else if (toBox ? isUnboxed(then) : !(then instanceof Expr.Conditional)) {
      then = SettleCasts.forced(then, type);
    } else {
      otherwise = SettleCasts.forced(otherwise, type);
    }
    return new Expr.Conditional(choice.span(), choice.condition(), then, otherwise, type);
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
        ? SettleCasts.forced(
            branch, Objects.requireNonNullElse(Boxing.primitiveOf(branch.type()), branch.type()))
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
