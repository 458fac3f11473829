package dev.loopwright.passes.variables;

import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds where each variable is declared and used. */
final class Extents extends Rewriter {
  /** What is known of one variable. */
  static final class Extent {
    @Nullable Position declared;
    boolean hasValue;

    /** The first statement that uses it, of the innermost list that holds all its uses. */
    @Nullable Position first;

    /** Whether a later statement of that list uses it too. */
    boolean spansStatements;
  }

  private final Map<Variable, Extent> extents = new LinkedHashMap<>();
  private @Nullable Position here;

  private Extents() {}

  static Map<Variable, Extent> in(Stmt code) {
    Extents survey = new Extents();
    if (code instanceof Stmt.Block body) {
      survey.block(body);
    } else {
      code.map(survey);
    }
    return survey.extents;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A lambda's body may equal a branch.
  public Stmt.Block block(Stmt.Block block) {
    Position outer = here;
    Stmt holder = outer == null ? null : outer.stmt();
    boolean runsOnce =
        holder instanceof Stmt.If choice
            ? choice.then() == block || choice.otherwise() == block
            : holder instanceof Stmt.Labeled;
    int depth = outer == null ? 0 : outer.depth() + 1;
    for (int i = 0; i < block.statements().size(); i++) {
      here = new Position(block.statements(), i, !runsOnce, outer, depth);
      Stmt stmt = here.stmt();
      if (stmt instanceof Stmt.Declare declare) {
        Extent extent = extentOf(declare.variable());
        extent.declared = here;
        extent.hasValue = declare.value() != null;
      }
      stmt.map(this);
    }
    here = outer;
    return block;
  }

  @Override
  public Variable binding(Variable variable) {
    return variable;
  }

  @Override
  public Variable variable(Variable variable) {
    if (here != null) {
      noteUse(extentOf(variable), here);
    }
    return variable;
  }

  private static void noteUse(Extent extent, Position use) {
    Position first = extent.first;
    if (first == null) {
      extent.first = use;
    } else if (first.outTo(0).sharesListWith(use.outTo(0))) {
      Position common = first.earlierWith(use);
      extent.spansStatements =
          (common.sharesListWith(first) && extent.spansStatements)
              || !use.outTo(common.depth()).isAt(common);
      extent.first = common;
    }
  }

  private Extent extentOf(Variable variable) {
    return extents.computeIfAbsent(variable, key -> new Extent());
  }
}
