package dev.loopwright.passes.nodes;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import org.jspecify.annotations.Nullable;

/** A statement that does nothing but assign a variable. */
public record Assignment(Variable variable, Expr value) {
  /** What the statement assigns, or null if it is of another kind. */
  public static @Nullable Assignment of(Stmt stmt) {
    return stmt instanceof Stmt.Evaluate evaluate
            && evaluate.expr() instanceof Expr.Assign assign
            && assign.place() instanceof Expr.Read place
        ? new Assignment(place.variable(), assign.value())
        : null;
  }

  /** The value that the statement assigns to this variable, or null if it does anything else. */
  public static @Nullable Expr valueFor(Variable variable, Stmt stmt) {
    Assignment assignment = of(stmt);
    return assignment != null && assignment.variable == variable ? assignment.value : null;
  }

  /** An assignment that keeps the position of the statement that it stands for. */
  public static Stmt at(Span span, Expr place, Expr value) {
    return Stmt.evaluate(new Expr.Assign(span, place, value, place.type()));
  }
}
