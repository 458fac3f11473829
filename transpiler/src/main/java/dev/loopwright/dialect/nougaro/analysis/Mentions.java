package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts how often each variable is read or assigned in a piece of code. */
final class Mentions extends Rewriter {
  private final Map<Variable, Integer> counts = new HashMap<>();

  static Mentions in(Program program) {
    Mentions mentions = new Mentions();
    program.rewrite(mentions);
    return mentions;
  }

  static Mentions in(List<Stmt> statements) {
    Mentions mentions = new Mentions();
    mentions.stmts(statements);
    return mentions;
  }

  int of(Variable variable) {
    return counts.getOrDefault(variable, 0);
  }

  @Override
  public Variable variable(Variable variable) {
    counts.merge(variable, 1, Integer::sum);
    return variable;
  }

  @Override
  public Variable binding(Variable variable) {
    return variable;
  }
}
