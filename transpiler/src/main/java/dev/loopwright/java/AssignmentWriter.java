package dev.loopwright.java;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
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
        && Typed.same(binary.left(), place);
  }
}
