package dev.loopwright.passes.types;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Holds a rule to the order of evaluation. If its result reads operands out of turn or twice, and
 * one of them may act, they are first stored in variables. A later pass removes those that turn out
 * not to matter.
 */
final class OperandOrder extends TreeScanner {
  /** An operand, or a part of one that the rule has taken out. */
  private record Piece(int operand, Expr value) {
    static final Comparator<Piece> AS_WRITTEN =
        Comparator.comparingInt(Piece::operand)
            .thenComparingInt(piece -> piece.value.span().start());
  }

  private final Span span;

  private final IdentityHashMap<Expr, Integer> typed = new IdentityHashMap<>();
  private final Map<Span, Integer> parts = new HashMap<>();
  private final Set<Variable> bound = new HashSet<>();
  private final List<Piece> pieces = new ArrayList<>();
  private final Set<Expr> places = Collections.newSetFromMap(new IdentityHashMap<>());

  private OperandOrder(Span span, List<Expr> written, Map<Integer, Expr> typed) {
    this.span = span;
    typed.forEach((position, operand) -> this.typed.put(operand, position));
    for (int i = 0; i < written.size(); i++) {
      if (!typed.containsKey(i)) {
        noteParts(written.get(i), i);
      }
    }
  }

  /** The parts are typed anew wherever the rule puts them, so they are known by their places. */
  private void noteParts(Expr operand, int position) {
    for (Expr part :
        operand instanceof Expr.Operation operation ? operation.operands() : List.<Expr>of()) {
      if (!part.span().equals(span) && !part.span().equals(operand.span())) {
        parts.putIfAbsent(part.span(), position);
      }
      noteParts(part, position);
    }
  }

  /** The typed operands are by position; the others may have been taken apart. */
  static Expr kept(Expr result, Span span, List<Expr> written, Map<Integer, Expr> typed) {
    if (written.isEmpty() || result.type() == Type.Special.NEVER) {
      return result;
    }
    OperandOrder order = new OperandOrder(span, written, typed);
    order.expr(result);
    return order.isKept()
            || order.pieces.stream()
                .anyMatch(piece -> !Collections.disjoint(Uses.of(piece.value).free(), order.bound))
        ? result
        : order.restored(result);
  }

  private boolean isKept() {
    for (int later = 1; later < pieces.size(); later++) {
      if (Piece.AS_WRITTEN.compare(pieces.get(later - 1), pieces.get(later)) >= 0) {
        return isHarmlessOutOfTurn();
      }
    }
    return true;
  }

  private boolean isHarmlessOutOfTurn() {
    Map<Piece, Boolean> seen = new TreeMap<>(Piece.AS_WRITTEN);
    for (Piece piece : pieces) {
      boolean acts = LibraryMethods.mayAct(piece.value);
      boolean overtaken =
          seen.entrySet().stream()
              .anyMatch(
                  earlier ->
                      Piece.AS_WRITTEN.compare(earlier.getKey(), piece) > 0
                          && (acts || earlier.getValue()));
      if (seen.put(piece, acts) == null ? overtaken : acts) {
        return false;
      }
    }
    return true;
  }

  private Expr restored(Expr result) {
    Map<Piece, Variable> holders = new TreeMap<>(Piece.AS_WRITTEN);
    IdentityHashMap<Expr, Variable> stored = new IdentityHashMap<>();
    for (Piece piece : pieces) {
      stored.put(
          piece.value,
          holders.computeIfAbsent(
              piece,
              first -> Variable.declared(span, "operand", first.value.type()).markHoldsOperand()));
    }
    List<Stmt> before = new ArrayList<>();
    holders.forEach(
        (piece, holder) -> before.add(new Stmt.Declare(piece.value.span(), holder, piece.value)));
    return Typed.sequence(
        before,
        new Rewriter() {
          @Override
          public Expr expr(Expr expr) {
            Variable holder = stored.get(expr);
            return holder != null && holder.type().equals(expr.type())
                ? Typed.read(expr.span(), holder)
                : expr.map(this);
          }
        }.expr(result));
  }

  /** Follows only what is sure to be evaluated. */
  @Override
  public void expr(Expr expr) {
    if (!bound.isEmpty() && expr.isSimple() && !Collections.disjoint(Uses.of(expr).read(), bound)) {
      return;
    }
    int operand =
        expr instanceof Expr.Literal || expr instanceof Expr.Lambda || expr instanceof Expr.This
            ? -1
            : operandOf(expr);
    if (operand >= 0 && !places.contains(expr) && expr.type() != Type.Primitive.VOID) {
      pieces.add(new Piece(operand, expr));
    } else if (expr instanceof Expr.Conditional choice) {
      expr(choice.condition());
    } else if (expr instanceof Expr.Binary binary && binary.operator().shortCircuits()) {
      expr(binary.left());
    } else if (!(expr instanceof Expr.Lambda)
        && !(operand >= 0 && expr.type() == Type.Primitive.VOID)) {
      for (int i = 0; expr instanceof Expr.Call call && i < call.arguments().size(); i++) {
        if (call.function().parameters().get(i).isByReference()) {
          places.add(call.arguments().get(i));
        }
      }
      if (expr instanceof Expr.Place place
          && (place.operands().get(0) instanceof Expr.Place
              || place.operands().get(0) instanceof Expr.Read)) {
        places.add(place.operands().get(0));
      }
      super.expr(expr);
    }
  }

  @Override
  public void stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Evaluate
        || (stmt instanceof Stmt.Declare local && !local.variable().isByReference())) {
      super.stmt(stmt);
    }
  }

  @Override
  public void binding(Variable variable) {
    bound.add(variable);
  }

  private int operandOf(Expr expr) {
    return typed.getOrDefault(
        expr, expr instanceof Expr.Cast ? -1 : parts.getOrDefault(expr.span(), -1));
  }
}
