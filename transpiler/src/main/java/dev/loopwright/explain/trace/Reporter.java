package dev.loopwright.explain.trace;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeRules;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes the probes of one function or lambda, which all name its current call. */
final class Reporter {
  private static final Type.Array TOKEN = new Type.Array(Type.Primitive.INT);

  final Watchlist watchlist;
  final JumpTargets targets = new JumpTargets();

  /** The variables to prefer where there are too many to show. */
  Predicate<Variable> relevant = variable -> true;

  private final Probes probes;
  private final TypeRules rules;
  private final Probe.Routine routine;

  /** Holds an object that is new in each call. The top level, which runs once, has none. */
  private final @Nullable Variable token;

  /** Stands for the object of a method. */
  private final @Nullable Variable self;

  Reporter(
      Probes probes,
      TypeRules rules,
      Watchlist watchlist,
      Probe.Routine routine,
      @Nullable Span called,
      @Nullable Variable self) {
    this.probes = probes;
    this.rules = rules;
    this.watchlist = watchlist;
    this.routine = routine;
    this.token = called == null ? null : Variable.declared(called, "call", TOKEN);
    this.self = self;
  }

  /** What a call does first. */
  List<Stmt> entry(Span span) {
    if (token == null) {
      return List.of();
    }
    Expr fresh = new Expr.NewArray(span, TOKEN, false, List.of(), TOKEN);
    return List.of(new Stmt.Declare(span, token, fresh), probe(Probe.Kind.CALL, span, 0, ""));
  }

  Stmt probe(Probe.Kind kind, Span span, int leaves, String text) {
    return probe(kind, Stmt.block(span), Trace.Stretch.wholeLine(span.line()), leaves, text, null);
  }

  /** A probe for a statement, which also reports a result if given one. */
  Stmt probe(
      Probe.Kind kind,
      Stmt stmt,
      Trace.Stretch at,
      int leaves,
      String text,
      @Nullable Expr result) {
    Span span = stmt.span();
    List<Probe.Watched> watched = new ArrayList<>();
    List<Expr> values =
        new ArrayList<>(List.of(token == null ? Exprs.literal(span, 0) : Typed.read(span, token)));
    if (self != null) {
      watched.add(watched(self));
      values.add(new Expr.This(span, false, self.type()));
    }
    for (Variable variable : watchlist.latest(relevant)) {
      watched.add(watched(variable));
      values.add(Typed.read(span, variable));
    }
    if (result != null) {
      values.add(result);
    }
    return probes.add(
        span,
        new Probe(kind, at, routine, watched, targets.loops(), leaves, text, referencesIn(stmt)),
        values);
  }

  private Probe.Watched watched(Variable variable) {
    return new Probe.Watched(variable, variable.name(), rules.describe(variable.type()));
  }

  /** A parameter that stands for different variables in one statement is left out. */
  private static Map<Variable, Variable> referencesIn(Stmt stmt) {
    Map<Variable, Variable> references = new HashMap<>();
    Set<Variable> ambiguous = new HashSet<>();
    Stmt head = stmt instanceof Stmt.If choice ? Stmt.evaluate(choice.condition()) : stmt;
    Trees.forEachExpr(
        head,
        expr -> {
          if (expr instanceof Expr.Call call) {
            List<Variable> parameters = call.function().parameters();
            for (int i = 0; i < Math.min(parameters.size(), call.arguments().size()); i++) {
              Variable parameter = parameters.get(i);
              if (!parameter.isByReference()
                  || !(call.arguments().get(i) instanceof Expr.Read given)
                  || references.computeIfAbsent(parameter, key -> given.variable())
                      != given.variable()) {
                ambiguous.add(parameter);
              }
            }
          }
        });
    references.keySet().removeAll(ambiguous);
    return references;
  }
}
