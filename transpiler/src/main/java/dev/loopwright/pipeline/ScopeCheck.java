package dev.loopwright.pipeline;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * Checks that jumps lie inside their targets, and that no variable is bound again within its own
 * scope.
 */
final class ScopeCheck extends TreeScanner {
  private final Set<Variable> inScope = new HashSet<>();
  private final Deque<Variable> bound = new ArrayDeque<>();
  private Set<Label> around = new HashSet<>();
  private boolean holds = true;

  private ScopeCheck() {}

  static boolean holds(Program program) {
    return program.allCode().stream()
        .allMatch(
            code -> {
              ScopeCheck check = new ScopeCheck();
              check.stmt(code);
              return check.holds;
            });
  }

  @Override
  public void stmt(Stmt stmt) {
    Label label = stmt.ownLabel();
    if (label != null) {
      holds &= around.add(label);
    } else if (stmt instanceof Stmt.Break leave) {
      holds &= around.contains(leave.target());
    } else if (stmt instanceof Stmt.Continue next) {
      holds &= around.contains(next.target());
    }
    int outer = bound.size();
    super.stmt(stmt);
    around.remove(label);
    while (!(stmt instanceof Stmt.Declare || stmt instanceof Stmt.Evaluate)
        && bound.size() > outer) {
      inScope.remove(bound.pop());
    }
  }

  @Override
  public void expr(Expr expr) {
    Set<Label> outer = around;
    around = expr instanceof Expr.Lambda ? new HashSet<>() : outer;
    super.expr(expr);
    around = outer;
  }

  @Override
  public void binding(Variable variable) {
    holds &= inScope.add(variable);
    bound.push(variable);
  }
}
