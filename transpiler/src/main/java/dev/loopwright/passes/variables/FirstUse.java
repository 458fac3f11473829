package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Assignment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether the first statement that mentions a variable assigns it in a way that Java can see. */
final class FirstUse {
  private FirstUse() {}

  /** The value, if the statement simply assigns the variable something that does not need it. */
  static @Nullable Expr valueAssigned(Stmt stmt, Variable variable) {
    Expr value = Assignment.valueFor(variable, stmt);
    return value == null || Uses.of(value).mentions(variable) ? null : value;
  }

  /** Whether it is assigned before it is read, on every path that gets past the statement. */
  static boolean assigns(Stmt stmt, Variable variable) {
    if (stmt instanceof Stmt.If choice) {
      return !Uses.of(choice.condition()).mentions(variable)
          && assigns(choice.then().statements(), variable)
          && assigns(choice.otherwise().statements(), variable);
    }
    if (stmt instanceof Stmt.Switch choice) {
      return !Uses.of(choice.subject()).mentions(variable)
          && !Flow.breaks(choice, choice.label())
          && choice.cases().stream().anyMatch(each -> each.values().isEmpty())
          && choice.cases().stream().allMatch(each -> assigns(each.body().statements(), variable));
    }
    if (stmt instanceof Stmt.Loop loop) {
      return !loop.setup().isEmpty() && valueAssigned(loop.setup().get(0), variable) != null;
    }
    return valueAssigned(stmt, variable) != null;
  }

  private static boolean assigns(List<Stmt> statements, Variable variable) {
    for (Stmt stmt : statements) {
      if (assigns(stmt, variable)) {
        return true;
      }
      if (Uses.of(stmt).mentions(variable)) {
        return false;
      }
    }
    return !Flow.completes(statements);
  }
}
