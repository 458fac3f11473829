package dev.loopwright.passes;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TypeRules;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Makes one variable again of the pieces of a {@link Variable#split} that got the same type. A
 * piece that stays apart is named after its type.
 */
public final class JoinWebs extends Rewriter {
  private final TypeRules rules;
  private final Map<Variable, List<Variable>> pieces = new HashMap<>();
  private final Map<Variable, Variable> joined = new HashMap<>();

  private JoinWebs(TypeRules rules) {
    this.rules = rules;
  }

  public static void run(Program program) {
    for (Function function : program.allFunctions()) {
      JoinWebs pass = new JoinWebs(program.rules());
      function.parameters().forEach(pass::binding);
      function.setBody(pass.block(function.body()));
    }
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    if (!(stmt instanceof Stmt.Declare declare && joinsAnother(declare.variable()))) {
      super.expand(stmt, into);
    }
  }

  private boolean joinsAnother(Variable variable) {
    List<Variable> earlier = variable.isOffshoot() ? pieces.get(variable.origin()) : null;
    if (earlier == null) {
      return false;
    }
    for (Variable piece : earlier) {
      if (piece.type().equals(variable.type())) {
        joined.put(variable, piece);
        return true;
      }
    }
    String type = rules.describe(variable.type()).toLowerCase(Locale.ROOT);
    boolean shouts = variable.name().equals(variable.name().toUpperCase(Locale.ROOT));
    String name = shouts ? variable.name().toLowerCase(Locale.ROOT) : variable.name();
    variable.rename(name + "_" + type.replaceAll("[^a-z0-9]+", "_"));
    earlier.add(variable);
    return false;
  }

  @Override
  public Variable binding(Variable variable) {
    if (!variable.isOffshoot()) {
      pieces.put(variable.origin(), new ArrayList<>(List.of(variable)));
    }
    return variable;
  }

  @Override
  public Variable variable(Variable variable) {
    return joined.getOrDefault(variable, variable);
  }
}
