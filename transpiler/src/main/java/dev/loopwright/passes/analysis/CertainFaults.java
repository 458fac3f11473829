package dev.loopwright.passes.analysis;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Trees;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Finds the faults that every run of a typed program meets, unless it fails or hangs before. */
public final class CertainFaults extends TreeScanner {

  private final Problems problems;
  private final Map<Span, Problem> late = new HashMap<>();
  private final Set<Span> thrown = new HashSet<>();
  private final Set<Function> entered = new HashSet<>();
  private final boolean callsMayExit;
  private boolean isInMain = true;

  /** Whether what follows in the function may be skipped, and whether all that follows may be. */
  private boolean mayHaveReturned;

  private boolean mayHaveEnded;

  private CertainFaults(Program program, Problems problems) {
    this.problems = problems;
    problems.all().stream().filter(Problem::isLate).forEach(fault -> late.put(fault.span(), fault));
    Trees.forEachStmt(
        program.main().body(),
        stmt -> {
          if (stmt instanceof Stmt.Throw) {
            thrown.add(stmt.span());
          }
        });
    callsMayExit =
        program.allFunctions().stream()
            .anyMatch(
                function ->
                    Trees.anyExpr(
                        function.body(),
                        expr ->
                            function == program.main()
                                ? expr instanceof Expr.Lambda
                                    && Trees.anyExpr(expr, CertainFaults::isExit)
                                : isExit(expr)));
  }

  /** Makes an error of the first such fault. */
  public static void report(Program program, Problems problems) {
    new CertainFaults(program, problems).block(program.main().body());
  }

  private static boolean isExit(Expr expr) {
    return expr instanceof Expr.LibraryCall call && call.name().equals("exit");
  }

  @Override
  public void stmt(Stmt stmt) {
    if (mayHaveReturned || mayHaveEnded) {
      return;
    } else if (stmt instanceof Stmt.If choice) {
      expr(choice.condition());
      skip(stmt);
    } else if (stmt instanceof Stmt.Loop loop) {
      stmts(loop.setup());
      if (!(loop.driver() instanceof Driver.DoWhile)) {
        driver(loop.driver());
      }
      skip(stmt);
    } else if (stmt instanceof Stmt.Switch
        || stmt instanceof Stmt.Labeled
        || stmt instanceof Stmt.Try) {
      skip(stmt);
    } else {
      super.stmt(stmt);
      if (stmt instanceof Stmt.Throw) {
        reach(stmt.span());
        mayHaveEnded = true;
      }
      mayHaveReturned |= stmt instanceof Stmt.Return;
    }
  }

  @Override
  public void expr(Expr expr) {
    if (mayHaveReturned || mayHaveEnded || expr instanceof Expr.Lambda) {
      return;
    } else if (expr instanceof Expr.Conditional choice) {
      expr(choice.condition());
      skip(Stmt.evaluate(expr));
      return;
    } else if (expr instanceof Expr.Binary logic
        && (logic.operator() == Operator.AND || logic.operator() == Operator.OR)) {
      expr(logic.left());
      skip(Stmt.evaluate(expr));
      return;
    }
    super.expr(expr);
    if (expr instanceof Expr.Call call) {
      enter(call.function());
    } else if (dividesByZero(expr)) {
      late.putIfAbsent(expr.span(), Problem.error(expr.span(), CoreMessage.DIVISION_BY_ZERO));
      reach(expr.span());
    } else if (isInMain && expr instanceof Expr.LibraryCall && !thrown.contains(expr.span())) {
      // In a template the warning may be about another of its copies.
      reach(expr.span());
    }
    mayHaveEnded |= mayExit(expr);
  }

  private static boolean dividesByZero(Expr expr) {
    return expr instanceof Expr.Binary division
        && (division.operator() == Operator.DIVIDE || division.operator() == Operator.REMAINDER)
        && Conditions.isWhole(expr)
        && Long.valueOf(0).equals(Constants.wholeValueOf(division.right()));
  }

  private void enter(Function callee) {
    if (mayHaveReturned
        || callee.isVirtual()
        || callee.is(Function.Trait.GENERATOR)
        || !entered.add(callee)) {
      return;
    }
    boolean wasInMain = isInMain;
    isInMain = false;
    block(callee.body());
    isInMain = wasInMain;
    mayHaveReturned = false;
  }

  /** Passes over code that may not run, or whose faults may be caught. */
  private void skip(Stmt code) {
    mayHaveReturned |= Trees.anyStmt(code, Stmt.Return.class::isInstance) || !Flow.completes(code);
    mayHaveEnded |= Trees.anyExpr(code, this::mayExit);
  }

  private boolean mayExit(Expr expr) {
    return isExit(expr)
        || (callsMayExit
            && (expr instanceof Expr.Call
                || expr instanceof Expr.Invoke
                || expr instanceof Expr.LibraryCall));
  }

  private void reach(Span span) {
    Problem fault = late.get(span);
    if (fault != null && !mayHaveReturned && !mayHaveEnded) {
      problems.escalate(fault, fault.asCertain());
      mayHaveEnded = true;
    }
  }
}
