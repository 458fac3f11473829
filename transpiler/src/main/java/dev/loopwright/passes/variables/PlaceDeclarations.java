package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts each declaration without a value where a person would: in the innermost block that needs it,
 * joined to its first assignment, with a default only if Java cannot see that it is assigned.
 */
public final class PlaceDeclarations extends Rewriter {
  private final Map<Variable, Extents.Extent> extents;
  private final IdentityHashMap<List<Stmt>, Map<Integer, List<Variable>>> arrivals =
      new IdentityHashMap<>();
  private final Set<Variable> moving = new HashSet<>();
  private final Set<Variable> ownedByLoops = new HashSet<>();

  /** What the author wrote after a declaration that has yet to arrive. */
  private final Map<Variable, Stmt> remarks = new HashMap<>();

  /** The variables of lambdas that may outlive a pass, and then see what later ones assign. */
  private final Set<Variable> kept;

  private PlaceDeclarations(Stmt code) {
    kept = SharedVariables.keptByLambdas(code);
    extents = Extents.in(code);
    extents.forEach(this::plan);
  }

  public static void run(Program program) {
    for (Function function : program.allFunctions()) {
      // In a copy, no two blocks share their list of statements.
      Stmt.Block body = new Rewriter().block(function.body());
      function.setBody(new PlaceDeclarations(body).block(body));
    }
    program.replaceFields(field -> field.map(new PlaceDeclarations(field)));
  }

  private void plan(Variable variable, Extents.Extent extent) {
    Position declared = extent.declared;
    Position first = extent.first;
    if (declared == null || (extent.hasValue && (first == null || isInScope(declared, first)))) {
      return;
    }
    moving.add(variable);
    if (first == null) {
      return;
    }
    Position common = declared.earlierWith(first);
    Position target = first;
    if (extent.hasValue || !common.sharesListWith(declared)) {
      target = common;
    } else if (kept.contains(variable) || !FirstUse.assigns(first.stmt(), variable)) {
      // Its value may carry over from one pass or call to the next.
      target = first.outsideRepetition(declared);
    }
    if (target.isAt(first) && !extent.spansStatements && !extent.hasValue) {
      ownedByLoops.add(variable);
    }
    arrivals
        .computeIfAbsent(target.list(), list -> new HashMap<>())
        .computeIfAbsent(target.index(), index -> new ArrayList<>())
        .add(variable);
  }

  /** Whether a use follows the declaration in its list, and is not in its own initial value. */
  private static boolean isInScope(Position declared, Position use) {
    return declared.earlierWith(use).isAt(declared) && !use.outTo(declared.depth()).isAt(declared);
  }

  @Override
  public Stmt.Block block(Stmt.Block block) {
    Map<Integer, List<Variable>> arriving = arrivals.getOrDefault(block.statements(), Map.of());
    List<Stmt> placed = new ArrayList<>();
    for (int i = 0; i < block.statements().size(); i++) {
      Stmt stmt = block.statements().get(i).map(this);
      if (stmt instanceof Stmt.Declare declare && moving.contains(declare.variable())) {
        stmt = declare.value() == null ? null : Typed.assign(declare.variable(), declare.value());
        if (stmt == null
            && !arriving.containsKey(i)
            && takeRemark(declare.variable(), block.statements(), i + 1, placed)) {
          i++;
          continue;
        }
      }
      for (Variable variable : arriving.getOrDefault(i, List.of())) {
        stmt = declareBefore(variable, stmt, placed);
      }
      boolean needlessGap =
          stmt instanceof Stmt.BlankLine
              && (placed.isEmpty() || placed.get(placed.size() - 1) instanceof Stmt.BlankLine);
      if (stmt != null && !needlessGap) {
        placed.add(stmt);
      }
    }
    return block.with(placed);
  }

  /** Takes the comment that trails a declaration, if there is one, to stand above it later. */
  private boolean takeRemark(
      Variable variable, List<Stmt> statements, int next, List<Stmt> placed) {
    if (next == statements.size()
        || !(statements.get(next) instanceof Stmt.Comment comment && comment.trailing())) {
      return false;
    }
    Stmt remark = new Stmt.Comment(comment.span(), comment.text(), false);
    if (Objects.requireNonNull(extents.get(variable)).first == null) {
      placed.add(remark);
    } else {
      remarks.put(variable, remark);
    }
    return true;
  }

  /** Returns the statement, which may now hold the declaration. */
  private @Nullable Stmt declareBefore(Variable variable, @Nullable Stmt stmt, List<Stmt> placed) {
    if (remarks.containsKey(variable)) {
      placed.add(remarks.remove(variable));
    }
    Expr value = stmt == null ? null : FirstUse.valueAssigned(stmt, variable);
    if (stmt != null && value != null) {
      return new Stmt.Declare(stmt.span(), variable, value);
    }
    if (stmt instanceof Stmt.Loop loop
        && loop.setup().size() == 1
        && ownedByLoops.contains(variable)) {
      value = FirstUse.valueAssigned(loop.setup().get(0), variable);
      if (value != null) {
        return loop.withSteps(
            List.of(new Stmt.Declare(stmt.span(), variable, value)), loop.steps());
      }
    }
    Span span = variable.span();
    boolean assigned = stmt != null && FirstUse.assigns(stmt, variable);
    placed.add(
        new Stmt.Declare(
            span, variable, assigned ? null : Exprs.defaultValue(span, variable.type())));
    return stmt;
  }
}
