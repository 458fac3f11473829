package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.LibraryEffects;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Finds the variables that Java cannot share with a callee or a lambda as they are. */
final class SharedVariables {
  /** Those passed by reference, and the locals that are both assigned and captured. */
  final Set<Variable> boxed = new HashSet<>();

  /** Those for which a copy will do, as each lambda only reads them, and is used up at once. */
  final Set<Variable> copied = new HashSet<>();

  private final boolean optimises;
  private final Set<Variable> assignedLocals;
  private final Set<Expr> usedAtOnce = Collections.newSetFromMap(new IdentityHashMap<>());

  SharedVariables(Program program) {
    optimises = program.optimises();
    List<Stmt> code = program.allCode();
    assignedLocals = Uses.of(code).assigned();
    assignedLocals.removeAll(program.globalVariables());
    for (Function function : program.allFunctions()) {
      function.parameters().stream().filter(Variable::isByReference).forEach(boxed::add);
    }
    code.forEach(stmt -> Trees.forEachExpr(stmt, this::survey));
    copied.removeAll(boxed);
  }

  /** The variables that the code's lambdas capture, except those that are used up at once. */
  static Set<Variable> keptByLambdas(Stmt code) {
    Set<Expr> usedUp = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<Variable> kept = new HashSet<>();
    Trees.forEachExpr(
        code,
        expr -> {
          if (expr instanceof Expr.LibraryCall call
              && call.arguments().stream().anyMatch(Expr.Lambda.class::isInstance)
              && LibraryEffects.usesUpLambdas(call)) {
            usedUp.addAll(call.arguments());
          } else if (expr instanceof Expr.Lambda && !usedUp.contains(expr)) {
            kept.addAll(Uses.of(expr).free());
          }
        });
    return kept;
  }

  private void survey(Expr expr) {
    if (expr instanceof Expr.Call call) {
      passedByReference(call);
    } else if (expr instanceof Expr.LibraryCall call
        && optimises
        && LibraryEffects.usesUpLambdas(call)) {
      usedAtOnce.addAll(call.arguments());
    } else if (expr instanceof Expr.Lambda) {
      capturedBy(expr);
    }
  }

  private void capturedBy(Expr lambda) {
    Uses uses = Uses.of(lambda);
    for (Variable variable : uses.free()) {
      if (assignedLocals.contains(variable)) {
        boolean copyWillDo = usedAtOnce.contains(lambda) && !uses.assigned().contains(variable);
        (copyWillDo ? copied : boxed).add(variable);
      }
    }
  }

  private void passedByReference(Expr.Call call) {
    for (int i = 0; i < call.arguments().size(); i++) {
      if (call.function().parameters().get(i).isByReference()
          && call.arguments().get(i) instanceof Expr.Read read) {
        boxed.add(read.variable());
      }
    }
  }
}
