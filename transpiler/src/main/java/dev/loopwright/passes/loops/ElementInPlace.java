package dev.loopwright.passes.loops;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Indexing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a loop's variable stand for the element itself, so that assigning it replaces that. */
final class ElementInPlace extends Rewriter {
  private final Variable variable;
  private final Expr element;

  ElementInPlace(Variable variable, Expr element) {
    this.variable = variable;
    this.element = element;
  }

  @Override
  public Expr expr(Expr expr) {
    Stmt store = storeFor(expr);
    if (store == null) {
      return isVariable(expr) ? element : expr.map(this);
    }
    Expr value = expr instanceof Expr.PostIncrement step ? stepped(!step.down()) : element;
    return Typed.sequence(List.of(store), value);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    Stmt store = stmt instanceof Stmt.Evaluate evaluate ? storeFor(evaluate.expr()) : null;
    return store == null ? stmt.map(this) : store;
  }

  private @Nullable Stmt storeFor(Expr expr) {
    Expr value;
    if (expr instanceof Expr.Assign assign && isVariable(assign.place())) {
      value = expr(assign.value());
    } else if (expr instanceof Expr.PostIncrement step && isVariable(step.place())) {
      value = stepped(step.down());
    } else {
      return null;
    }
    return new Stmt.Evaluate(expr.span(), ((Stmt.Evaluate) Indexing.store(element, value)).expr());
  }

  private Expr stepped(boolean down) {
    return Typed.plus(element, Exprs.literal(element.span(), down ? -1 : 1));
  }

  private boolean isVariable(Expr expr) {
    return expr instanceof Expr.Read read && read.variable() == variable;
  }
}
