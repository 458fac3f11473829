package dev.loopwright.passes.analysis;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Uses;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the functions that the program calls at most once. Only speed depends on the answer. */
public final class RunOnce extends TreeScanner {
  private final Map<Function, Integer> calls = new HashMap<>();
  private int weight = 1;

  private RunOnce() {}

  public static Set<Function> in(Program program) {
    RunOnce count = new RunOnce();
    count.stmts(program.allCode());
    Set<Function> once = new HashSet<>();
    Deque<Function> open = new ArrayDeque<>(List.of(program.main(), program.initializer()));
    while (!open.isEmpty()) {
      Function caller = open.remove();
      once.add(caller);
      Uses.of(caller).called().stream()
          .filter(callee -> count.calls.getOrDefault(callee, 0) == 1 && !callee.isVirtual())
          .forEach(open::add);
    }
    return once;
  }

  @Override
  public void stmt(Stmt stmt) {
    int outer = weight;
    weight = stmt instanceof Stmt.Loop ? 2 : outer;
    super.stmt(stmt);
    weight = outer;
  }

  @Override
  public void expr(Expr expr) {
    int outer = weight;
    if (expr instanceof Expr.Call call) {
      calls.merge(call.function(), weight, Integer::sum);
    }
    weight = expr instanceof Expr.Lambda ? 2 : outer;
    super.expr(expr);
    weight = outer;
  }
}
