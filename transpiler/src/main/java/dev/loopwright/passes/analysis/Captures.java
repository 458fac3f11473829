package dev.loopwright.passes.analysis;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.util.HashSet;
import java.util.Set;

/** The variables that lambdas share with the code around them. */
public final class Captures extends TreeScanner {
  public final Set<Variable> captured = new HashSet<>();
  public final Set<Variable> assignedByLambda = new HashSet<>();

  private Captures() {}

  public static Captures in(Program program) {
    Captures captures = new Captures();
    captures.stmts(program.allCode());
    return captures;
  }

  public static Captures in(Stmt stmt) {
    Captures captures = new Captures();
    captures.stmt(stmt);
    return captures;
  }

  @Override
  public void expr(Expr expr) {
    if (expr instanceof Expr.Lambda) {
      Uses uses = Uses.of(expr);
      for (Variable variable : uses.free()) {
        captured.add(variable);
        if (uses.assigned().contains(variable)) {
          assignedByLambda.add(variable);
        }
      }
    }
    super.expr(expr);
  }
}
