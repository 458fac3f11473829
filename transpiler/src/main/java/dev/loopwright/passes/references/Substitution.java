package dev.loopwright.passes.references;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts what some variables stand for in their place: another variable, a place or a value. */
public final class Substitution extends Rewriter {
  private final Map<Variable, Expr> meanings;

  public Substitution(Map<Variable, Expr> meanings) {
    this.meanings = meanings;
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Read) {
      return Places.read(placeFor(expr));
    } else if (expr instanceof Expr.Call call) {
      return call(call);
    } else if (expr instanceof Expr.Place) {
      return placeFor(expr);
    }
    Expr store = storeFor(expr);
    if (store == null) {
      return expr.map(this);
    } else if (store instanceof Expr.Assign && expr instanceof Expr.Assign) {
      return store;
    }
    Expr value =
        expr(
            expr instanceof Expr.Assign assign
                ? assign.place()
                : ((Expr.PostIncrement) expr).place());
    return Typed.sequence(
        List.of(Stmt.evaluate(store)),
        expr instanceof Expr.PostIncrement step ? stepped(value, !step.down()) : value);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare local
        && local.variable().isByReference()
        && local.value() != null) {
      return new Stmt.Declare(stmt.span(), local.variable(), placeFor(local.value()));
    }
    Expr store = stmt instanceof Stmt.Evaluate evaluate ? storeFor(evaluate.expr()) : null;
    return store == null ? stmt.map(this) : new Stmt.Evaluate(stmt.span(), store);
  }

  /** An expression where it is passed by reference. */
  private Expr placeFor(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return meanings.getOrDefault(read.variable(), expr);
    } else if (!(expr instanceof Expr.Place place)) {
      return expr(expr);
    } else {
      return Typed.withOperands(place, place.operands().stream().map(this::placeFor).toList());
    }
  }

  private Expr call(Expr.Call call) {
    Expr receiver = call.receiver() == null ? null : expr(call.receiver());
    List<Expr> arguments = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      arguments.add(
          call.function().parameters().get(arguments.size()).isByReference()
              ? placeFor(argument)
              : expr(argument));
    }
    return new Expr.Call(call.span(), call.function(), receiver, arguments, call.type());
  }

  private @Nullable Expr storeFor(Expr expr) {
    if (expr instanceof Expr.Assign assign && isReplaced(assign.place())) {
      return Places.write(placeFor(assign.place()), expr(assign.value()));
    } else if (expr instanceof Expr.PostIncrement step && isReplaced(step.place())) {
      return Places.write(placeFor(step.place()), stepped(expr(step.place()), step.down()));
    }
    return null;
  }

  private static Expr stepped(Expr value, boolean down) {
    return Typed.plus(value, Exprs.literal(value.span(), down ? -1 : 1));
  }

  private boolean isReplaced(Expr place) {
    return place instanceof Expr.Read read && meanings.containsKey(read.variable());
  }
}
