package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Counts how often each variable is read or assigned in a piece of code. */
final class Mentions extends TreeScanner {
  private final Map<Variable, Integer> counts = new HashMap<>();

  static Mentions in(Program program) {
    return in(program.allCode());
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
  public void variable(Variable variable) {
    counts.merge(variable, 1, Integer::sum);
  }

  @Override
  public void binding(Variable variable) {}
}
