package dev.loopwright.passes.analysis;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.util.HashSet;
import java.util.Set;

/** The variables that lambdas share with the code around them. */
public final class Captures extends Rewriter {
  public final Set<Variable> captured = new HashSet<>();
  public final Set<Variable> assignedByLambda = new HashSet<>();

  private Captures() {}

  public static Captures in(Program program) {
    Captures captures = new Captures();
    program.rewrite(captures);
    return captures;
  }

  public static Captures in(Stmt stmt) {
    Captures captures = new Captures();
    captures.stmt(stmt);
    return captures;
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Lambda) {
      Uses uses = Uses.of(expr);
      for (Variable variable : uses.free()) {
        captured.add(variable);
        if (uses.assigned().contains(variable)) {
          assignedByLambda.add(variable);
        }
      }
    }
    return expr.map(this);
  }
}
