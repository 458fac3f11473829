package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lets a {@code for} loop bind the author's variable itself, where nothing else can see it. */
public final class LoopVariables extends Rewriter {
  private final Mentions everywhere;
  private final Map<Variable, Variable> merged = new HashMap<>();

  private LoopVariables(Mentions everywhere) {
    this.everywhere = everywhere;
  }

  public static void merge(Program program) {
    program.rewrite(new LoopVariables(Mentions.in(program)));
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Deferred deferred) {
      return new Stmt.Deferred(stmt.span(), deferred.rule(), stmt(deferred.shape()));
    } else if (stmt instanceof Stmt.Loop loop
        && (loop.driver() instanceof Driver.Count || loop.driver() instanceof Driver.Each)) {
      List<Stmt> pass = loop.body().statements();
      List<Stmt> rest = pass.subList(1, pass.size());
      Expr.Assign copy = (Expr.Assign) ((Stmt.Evaluate) pass.get(0)).expr();
      Variable variable = ((Expr.Read) copy.place()).variable();
      Variable own = ((Expr.Read) copy.value()).variable();
      if (Mentions.in(pass).of(variable) == everywhere.of(variable)
          && !Uses.of(rest).assigned().contains(variable)
          && !Trees.anyExpr(loop.body(), expr -> keeps(expr, variable))) {
        own.rename(variable.name());
        merged.put(variable, own);
        return loop.withBody(loop.body().with(rest)).map(this);
      }
    }
    return stmt.map(this);
  }

  /** A function value may outlive the pass, and must then see the later values. */
  private static boolean keeps(Expr expr, Variable variable) {
    return expr instanceof Expr.Lambda lambda
        && lambda.result().equals(Type.DYNAMIC)
        && Uses.of(lambda).free().contains(variable);
  }

  @Override
  public Variable variable(Variable variable) {
    return merged.getOrDefault(variable, variable);
  }

  @Override
  public Variable binding(Variable variable) {
    return variable;
  }
}
