package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Captures;
import dev.loopwright.passes.loops.LoopNotes;
import dev.loopwright.passes.nodes.Typed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where a block declares two variables of one name and type, one after the other is done with, the
 * second takes over the first, so that neither needs a number in its name.
 */
public final class ReuseLocals extends Rewriter {
  private final Set<Variable> captured;
  private final Map<Variable, Variable> reused = new HashMap<>();

  private ReuseLocals(Set<Variable> captured) {
    this.captured = captured;
  }

  public static void run(Program program, LoopNotes notes) {
    ReuseLocals pass = new ReuseLocals(Captures.in(program).captured);
    program.rewrite(pass);
    pass.reused.forEach(notes::replace);
  }

  @Override
  public Stmt.Block block(Stmt.Block block) {
    List<Stmt> statements = block.statements();
    Set<String> names = new HashSet<>();
    if (statements.stream()
        .noneMatch(
            stmt ->
                stmt instanceof Stmt.Declare declare && !names.add(declare.variable().name()))) {
      return block.map(this);
    }
    Map<Variable, Integer> lastUse = new HashMap<>();
    for (int i = 0; i < statements.size(); i++) {
      for (Variable variable : Uses.of(statements.get(i)).free()) {
        lastUse.put(variable, i);
      }
    }
    Map<List<Object>, Variable> latest = new HashMap<>();
    List<Stmt> rewritten = new ArrayList<>();
    for (int i = 0; i < statements.size(); i++) {
      if (statements.get(i) instanceof Stmt.Declare declare
          && !captured.contains(declare.variable())) {
        Variable variable = declare.variable();
        Variable earlier =
            latest.put(List.of(variable.name(), variable.type().representation()), variable);
        if (earlier != null && lastUse.getOrDefault(earlier, -1) <= i) {
          reused.put(variable, variable(earlier));
          if (declare.value() != null) {
            Expr place = Typed.read(declare.span(), variable(earlier));
            rewritten.add(
                new Stmt.Evaluate(
                    declare.span(),
                    new Expr.Assign(declare.span(), place, expr(declare.value()), place.type())));
          }
          continue;
        }
      }
      rewritten.add(stmt(statements.get(i)));
    }
    return block.with(rewritten);
  }

  @Override
  public Variable variable(Variable variable) {
    return reused.getOrDefault(variable, variable);
  }
}
