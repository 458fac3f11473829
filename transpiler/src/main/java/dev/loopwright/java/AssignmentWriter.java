package dev.loopwright.java;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes an assignment in the shortest form that means the same: {@code x++}, {@code x += n}. */
final class AssignmentWriter {
  private final Output out;
  private final Boxing boxing;
  private final ExprWriter exprs;

  AssignmentWriter(Output out, Boxing boxing, ExprWriter exprs) {
    this.out = out;
    this.boxing = boxing;
    this.exprs = exprs;
  }

  /**
   * @param unused whether its value is thrown away, without which {@code x++} would differ
   */
  void write(Expr.Assign assign, boolean unused) {
    exprs.write(assign.place());
    Expr.Binary update = asUpdate(assign);
    if (update == null) {
      exprs.initial("=", assign.value());
    } else if (unused && isStepOfOne(update)) {
      out.text(update.operator().symbol().repeat(2));
    } else {
      out.noteDivisor(update);
      exprs.initial(update.operator().symbol() + "=", update.right());
    }
  }

  /** The operation that a compound assignment could stand for, with the cast that it implies. */
  private Expr.@Nullable Binary asUpdate(Expr.Assign assign) {
    Expr place = assign.place();
    Expr value = assign.value();
    boolean narrows =
        value instanceof Expr.Cast cast
            && Boxing.primitiveOf(cast.type()) != null
            && cast.type().representation().equals(place.type().representation())
            && cast.operand().type() == Type.Primitive.INT
            && !boxing.isBoxed(place);
    Expr computed = narrows ? ((Expr.Cast) value).operand() : value;
    return computed instanceof Expr.Binary binary
            && isCompound(binary, place)
            && (narrows || binary.type().equals(place.type().underlying()))
        ? binary
        : null;
  }

  private static boolean isStepOfOne(Expr.Binary update) {
    return (update.operator() == Operator.ADD || update.operator() == Operator.SUBTRACT)
        && !update.type().equals(Type.STRING)
        && update.right() instanceof Expr.Literal literal
        && literal.value() instanceof Number number
        && number.doubleValue() == 1;
  }

  private static boolean isCompound(Expr.Binary binary, Expr place) {
    Operator operator = binary.operator();
    return !operator.isEquality()
        && !operator.isOrdering()
        && !operator.shortCircuits()
        && same(binary.left(), place);
  }

  /** Whether two expressions name the same thing, and do nothing else. */
  private static boolean same(Expr one, Expr other) {
    boolean sameNode;
    if (one instanceof Expr.Read first && other instanceof Expr.Read second) {
      sameNode = first.variable() == second.variable();
    } else if (one instanceof Expr.Literal first && other instanceof Expr.Literal second) {
      sameNode = Objects.equals(first.value(), second.value());
    } else if (one instanceof Expr.Field first && other instanceof Expr.Field second) {
      sameNode = first.field() == second.field();
    } else if (one instanceof Expr.LibraryField first
        && other instanceof Expr.LibraryField second) {
      sameNode = first.name().equals(second.name()) && first.owner() == second.owner();
    } else if (one instanceof Expr.Binary first && other instanceof Expr.Binary second) {
      sameNode = first.operator() == second.operator();
    } else {
      sameNode =
          one.getClass() == other.getClass()
              && (one instanceof Expr.This || one instanceof Expr.Element);
    }
    if (!sameNode) {
      return false;
    }
    List<Expr> left = Typed.operandsOf(one);
    List<Expr> right = Typed.operandsOf(other);
    for (int i = 0; i < left.size(); i++) {
      if (!same(left.get(i), right.get(i))) {
        return false;
      }
    }
    return true;
  }
}
