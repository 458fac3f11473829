package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import java.util.HashSet;
import java.util.Set;

/** Drops the fields that a front end added in case the types would call for them, and did not. */
public final class DropTentativeFields extends Rewriter {
  private final Set<Variable> mentioned = new HashSet<>();

  private DropTentativeFields() {}

  public static void run(Program program) {
    DropTentativeFields pass = new DropTentativeFields();
    if (program.types().stream()
        .flatMap(type -> type.fields().stream())
        .anyMatch(field -> field.variable().isTentative())) {
      program.rewrite(pass);
      program.types().forEach(type -> type.fields().removeIf(pass::isNeedless));
    }
  }

  private boolean isNeedless(Stmt.Declare field) {
    return field.variable().isTentative() && !mentioned.contains(field.variable());
  }

  @Override
  public Expr expr(Expr expr) {
    return noted(expr).map(this);
  }

  @Override
  public Expr place(Expr place) {
    return super.place(noted(place));
  }

  private Expr noted(Expr expr) {
    if (expr instanceof Expr.Field access) {
      mentioned.add(access.field());
    }
    return expr;
  }
}
