package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.rules.Arithmetic;
import dev.loopwright.dialect.nougaro.rules.CallRules;
import dev.loopwright.dialect.nougaro.rules.Comparison;
import dev.loopwright.dialect.nougaro.rules.Counting;
import dev.loopwright.dialect.nougaro.rules.MutableWholes;
import dev.loopwright.dialect.nougaro.rules.Operations;
import dev.loopwright.dialect.nougaro.rules.Presence;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the variables that a loop of nothing but arithmetic carries from pass to pass. There,
 * making a new {@link Whole} each time would cost several times the arithmetic itself; see {@link
 * MutableWholes}.
 */
public final class TightLoops {
  private static final Interval FEW_PASSES = Interval.of(0, 100_000);

  /** The assignments in tight loops, by span, to each variable that has a value before them. */
  private final Map<Variable, Set<Span>> updates = new LinkedHashMap<>();

  private final Set<Variable> unsuitable = new HashSet<>();

  private TightLoops() {}

  public static void mark(Program program) {
    Mentions everywhere = Mentions.in(program);
    for (Function function : program.allFunctions()) {
      TightLoops loops = new TightLoops();
      List<Stmt> statements = function.body().statements();
      loops.search(statements, new HashSet<>(function.parameters()), false);
      if (loops.updates.isEmpty()) {
        continue;
      }
      Mentions here = Mentions.in(statements);
      Trees.forEachExpr(function.body(), loops::noteUnsuitable);
      loops
          .updates
          .keySet()
          .removeIf(
              variable ->
                  loops.unsuitable.contains(variable)
                      || here.of(variable) != everywhere.of(variable));
      if (!loops.updates.isEmpty()) {
        function.setBody(MutableWholes.around(function, loops.updates));
      }
    }
  }

  private void noteUnsuitable(Expr expr) {
    if (expr instanceof Expr.Lambda) {
      unsuitable.addAll(Uses.of(expr).free());
    }
  }

  private void search(List<Stmt> statements, Set<Variable> assigned, boolean inLoop) {
    List<Variable> added = new ArrayList<>();
    for (Stmt statement : statements) {
      Stmt shape = statement instanceof Stmt.Deferred deferred ? deferred.shape() : statement;
      if (shape instanceof Stmt.Evaluate evaluate
          && evaluate.expr() instanceof Expr.Assign assign
          && assign.place() instanceof Expr.Read place
          && assigned.add(place.variable())) {
        added.add(place.variable());
      } else if (shape instanceof Stmt.If choice) {
        search(choice.then().statements(), assigned, inLoop);
        search(choice.otherwise().statements(), assigned, inLoop);
      } else if (shape instanceof Stmt.Loop loop && !isTight(loop, inLoop)) {
        search(loop.body().statements(), assigned, true);
      } else if (shape instanceof Stmt.Loop loop && (inLoop || !isBrief(statement))) {
        Trees.forEachExpr(loop.body(), expr -> noteUpdate(expr, assigned));
      }
    }
    added.forEach(assigned::remove);
  }

  private static boolean isBrief(Stmt loop) {
    return loop instanceof Stmt.Deferred deferred
        && deferred.rule() instanceof Counting counting
        && counting.passes().isWithin(FEW_PASSES);
  }

  /** A running product is left alone: it soon needs a new {@code BigInteger} each pass anyway. */
  private void noteUpdate(Expr expr, Set<Variable> assigned) {
    if (expr instanceof Expr.Assign assign
        && assign.place() instanceof Expr.Read place
        && assigned.contains(place.variable())
        && !(assign.value() instanceof Expr.Operation product && product.name().equals("*"))) {
      updates.computeIfAbsent(place.variable(), key -> new HashSet<>()).add(assign.span());
    }
  }

  private static boolean isTight(Stmt.Loop loop, boolean inLoop) {
    Stmt repeated =
        loop.driver() instanceof Driver.While || loop.driver() instanceof Driver.DoWhile
            ? loop
            : loop.body();
    return !(loop.driver() instanceof Driver.Each)
        && !Trees.anyStmt(loop.body(), Stmt.Loop.class::isInstance)
        && !Trees.anyExpr(repeated, expr -> isMoreThanArithmetic(expr, inLoop));
  }

  private static boolean isMoreThanArithmetic(Expr expr, boolean inLoop) {
    if (expr instanceof Expr.Operation operation) {
      return !(operation.rule() instanceof Arithmetic
          || operation.rule() instanceof Comparison
          || operation.rule() instanceof Presence
          || (inLoop
              && (operation.rule() == CallRules.CALL_OR_INDEX
                  || operation.name().equals(Operations.OR_NONE)))
          || operation.name().equals(Operations.TRUTH));
    }
    return expr instanceof Expr.Call || expr instanceof Expr.Lambda;
  }
}
