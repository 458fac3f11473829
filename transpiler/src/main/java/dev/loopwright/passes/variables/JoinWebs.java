package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TypeRules;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Assignment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes one variable again of the pieces of a {@link Variable#split} that got the same type. A
 * piece that stays apart is named after its type, or dropped if it only gets literals that nothing
 * reads.
 */
public final class JoinWebs extends Rewriter {
  private final TypeRules rules;
  private final Map<Variable, List<Variable>> pieces = new HashMap<>();
  private final Map<Variable, Variable> joined = new HashMap<>();

  private final Set<Variable> needed;
  private final Set<Variable> dropped = new HashSet<>();

  private JoinWebs(TypeRules rules, Set<Variable> needed) {
    this.rules = rules;
    this.needed = needed;
  }

  public static void run(Program program) {
    for (Function function : program.allFunctions()) {
      JoinWebs pass = new JoinWebs(program.rules(), needed(function));
      function.parameters().forEach(pass::binding);
      function.setBody(pass.block(function.body()));
    }
  }

  /** The variables that a function does more with than assign them literals. */
  private static Set<Variable> needed(Function function) {
    Rewriter withoutLiteralStores =
        new Rewriter() {
          @Override
          public void expand(Stmt stmt, List<Stmt> into) {
            if (givenALiteral(stmt) == null) {
              super.expand(stmt, into);
            }
          }
        };
    Uses uses = Uses.of(withoutLiteralStores.block(function.body()));
    Set<Variable> needed = new HashSet<>(uses.read());
    needed.addAll(uses.assigned());
    return needed;
  }

  private static @Nullable Variable givenALiteral(Stmt stmt) {
    Assignment assignment = Assignment.of(stmt);
    return assignment != null && assignment.value() instanceof Expr.Literal
        ? assignment.variable()
        : null;
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    boolean goes =
        stmt instanceof Stmt.Declare declare
            ? joinsOrIsDropped(declare.variable())
            : dropped.contains(givenALiteral(stmt));
    if (!goes) {
      super.expand(stmt, into);
    }
  }

  private boolean joinsOrIsDropped(Variable variable) {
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
    if (!needed.contains(variable)) {
      dropped.add(variable);
      return true;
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
