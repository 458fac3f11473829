package dev.loopwright.passes.variables;

import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Captures;
import dev.loopwright.passes.nodes.Assignment;
import dev.loopwright.passes.notes.LoopNotes;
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
    if (!repeatsAName(statements)) {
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
      Stmt stmt = statements.get(i);
      Variable earlier = null;
      if (stmt instanceof Stmt.Declare declare && !captured.contains(declare.variable())) {
        Variable variable = declare.variable();
        earlier = latest.put(List.of(variable.name(), variable.type().representation()), variable);
      }
      if (earlier != null && lastUse.getOrDefault(earlier, -1) <= i) {
        takeOver(variable(earlier), (Stmt.Declare) stmt, rewritten);
      } else {
        rewritten.add(stmt(stmt));
      }
    }
    return block.with(rewritten);
  }

  private static boolean repeatsAName(List<Stmt> statements) {
    Set<String> names = new HashSet<>();
    return statements.stream()
        .anyMatch(
            stmt -> stmt instanceof Stmt.Declare declare && !names.add(declare.variable().name()));
  }

  private void takeOver(Variable earlier, Stmt.Declare declare, List<Stmt> into) {
    reused.put(declare.variable(), earlier);
    if (declare.value() != null) {
      into.add(
          Assignment.at(
              declare.span(), Typed.read(declare.span(), earlier), expr(declare.value())));
    }
  }

  @Override
  public Variable variable(Variable variable) {
    return reused.getOrDefault(variable, variable);
  }
}
