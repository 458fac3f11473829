package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.model.Members;
import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.rules.ListRules;
import dev.loopwright.dialect.nougaro.rules.Presence;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/**
 * Marks each {@code for ... in} loop that may change the length of its list. Any other can go
 * through one of Java's own lists.
 */
public final class LiveLoops extends Rewriter {
  private final ListAliases aliases;
  private final Set<Object> resizedByCalls = new HashSet<>();

  /**
   * The locals that hold only lists which their own call has made. No earlier loop goes through
   * those.
   */
  private final Set<Variable> fresh = new HashSet<>();

  private final Set<Variable> unchangedParameters = new HashSet<>();

  private LiveLoops(ListAliases aliases) {
    this.aliases = aliases;
  }

  public static void mark(Program program, ListAliases aliases) {
    if (program.allCode().stream().noneMatch(code -> Trees.anyStmt(code, LiveLoops::visits))) {
      return;
    }
    LiveLoops loops = new LiveLoops(aliases);
    loops.findFresh(program);
    for (Function function : program.allFunctions()) {
      Trees.forEachExpr(
          function.body(),
          expr -> {
            if (function != program.main() && !loops.resizesFresh(expr)) {
              loops.resizedByCalls.addAll(loops.resizedBy(expr));
            } else if (expr instanceof Expr.Lambda lambda) {
              Trees.forEachExpr(
                  lambda.body(), part -> loops.resizedByCalls.addAll(loops.resizedBy(part)));
            }
          });
    }
    program.rewrite(loops);
  }

  private static boolean visits(Stmt stmt) {
    return (stmt instanceof Stmt.Deferred deferred ? deferred.shape() : stmt)
            instanceof Stmt.Loop loop
        && loop.driver() instanceof Driver.Each;
  }

  private Set<Object> resizedBy(Expr expr) {
    return expr instanceof Expr.Operation operation
        ? aliases.transfers.resized(operation)
        : Set.of();
  }

  private void findFresh(Program program) {
    Set<Variable> others = new HashSet<>();
    for (Function function : program.allFunctions()) {
      Uses uses = Uses.of(function);
      others.addAll(uses.free());
      function.parameters().stream()
          .filter(parameter -> !uses.assigned().contains(parameter))
          .forEach(unchangedParameters::add);
      Trees.forEachStmt(
          function.body(),
          stmt -> {
            if (stmt instanceof Stmt.Declare declare && function != program.main()) {
              (declare.value() == null || isNew(declare.value()) ? fresh : others)
                  .add(declare.variable());
            }
          });
      Trees.forEachExpr(
          function.body(),
          expr -> {
            if (expr instanceof Expr.Lambda) {
              others.addAll(Uses.of(expr).free());
            } else if (expr instanceof Expr.Assign assign
                && assign.place() instanceof Expr.Read place
                && !isNew(assign.value())) {
              others.add(place.variable());
            }
          });
    }
    fresh.removeAll(others);
  }

  private static boolean isNew(Expr list) {
    return Transfers.unwrapped(list) instanceof Expr.Operation made
        && (made.name().equals(ListRules.LITERAL)
            || (made.rule() instanceof Builtin && Set.of("split", "sort").contains(made.name())));
  }

  private boolean resizesFresh(Expr expr) {
    return !resizedBy(expr).isEmpty()
        && !(((Expr.Operation) expr).rule() instanceof Members.Store)
        && fresh.contains(Presence.variableOf(Typed.operandsOf(expr).get(0)));
  }

  private boolean mayCall(Expr expr) {
    return expr instanceof Expr.Call
        || (expr instanceof Expr.Operation call
            && call.name().equals("call")
            && (call.rule() instanceof Members.Invoke
                || aliases.of(call.operands().get(0)).contains(Transfers.OUTSIDE)));
  }

  private boolean overlap(Set<Object> some, Set<Object> others) {
    return !Collections.disjoint(some, others)
        || (some.stream().anyMatch(aliases::isShared)
            && others.stream().anyMatch(aliases::isShared));
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    Stmt mapped = stmt.map(this);
    if (mapped instanceof Stmt.Loop loop
        && loop.driver() instanceof Driver.Each each
        && each.sources().get(0).elements() instanceof Expr.Operation source) {
      Expr list = source.operands().get(0);
      Set<Object> lists = isNew(list) ? Set.of() : aliases.of(source);
      boolean isGiven = unchangedParameters.contains(Presence.variableOf(list));
      if (Trees.anyExpr(
          loop.body(),
          expr ->
              (overlap(lists, resizedBy(expr)) && !(isGiven && resizesFresh(expr)))
                  || (mayCall(expr) && overlap(lists, resizedByCalls)))) {
        return loop.withDriver(
            new Driver.Each(
                each.sources().get(0).element(),
                Exprs.operation(
                    source.span(), source.name(), ListRules::liveElements, source.operands())));
      }
    }
    return mapped;
  }
}
