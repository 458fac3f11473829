package dev.loopwright.pipeline;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Variable;
import java.util.HashSet;
import java.util.Set;

/**
 * Checks that jumps lie inside their targets, and that no piece of a tree is bound in two places.
 */
final class ScopeCheck extends TreeScanner {
  private final Set<Object> bound = new HashSet<>();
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
    super.stmt(stmt);
    around.remove(label);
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
    holds &= bound.add(variable);
  }
}
