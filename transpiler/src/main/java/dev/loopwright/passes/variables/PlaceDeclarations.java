package dev.loopwright.passes.variables;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Typed;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts each declaration without a value where a person would: in the innermost block that needs it,
 * joined to its first assignment, with a default only if Java cannot see that it is assigned.
 */
public final class PlaceDeclarations {
  /** A position in a list of statements, within the position of the statement that holds it. */
  private record Position(
      List<Stmt> list, int index, boolean repeats, @Nullable Position outer, int depth) {}

  /**
   * Where a variable is declared, and the first statement of the innermost list with all its uses.
   */
  private static final class Extent {
    @Nullable Position declared;
    boolean hasValue;
    @Nullable Position first;
    boolean spansStatements;
  }

  private final Map<Variable, Extent> extents = new LinkedHashMap<>();
  private final IdentityHashMap<List<Stmt>, Map<Integer, List<Variable>>> arrivals =
      new IdentityHashMap<>();
  private final Set<Variable> moving = new HashSet<>();
  private final Set<Variable> ownedByLoops = new HashSet<>();

  public static void run(Program program) {
    for (Function function : program.allFunctions()) {
      PlaceDeclarations pass = new PlaceDeclarations();
      Stmt.Block body = new Rewriter().block(function.body());
      pass.new Survey().block(body);
      pass.extents.forEach(pass::plan);
      function.setBody(pass.new Placing().block(body));
    }
    program.globals().replaceAll(PlaceDeclarations::inLambdas);
    program.types().forEach(type -> type.fields().replaceAll(PlaceDeclarations::inLambdas));
  }

  private static Stmt.Declare inLambdas(Stmt.Declare field) {
    PlaceDeclarations pass = new PlaceDeclarations();
    field.map(pass.new Survey());
    pass.extents.forEach(pass::plan);
    return field.map(pass.new Placing());
  }

  @SuppressWarnings("ReferenceEquality") // Positions in equal lists are still different places.
  private void plan(Variable variable, Extent extent) {
    Position declared = extent.declared;
    Position target = extent.first;
    if (declared == null) {
      return;
    }
    if (target == null) {
      if (!extent.hasValue) {
        moving.add(variable);
      }
      return;
    }
    Position common = common(declared, target);
    boolean inScope = common.list == declared.list && common.index == declared.index;
    if (extent.hasValue) {
      Position user = target;
      while (user.depth > declared.depth && user.outer != null) {
        user = user.outer;
      }
      boolean selfCapturing = user.list == declared.list && user.index == declared.index;
      if (inScope && !selfCapturing) {
        return;
      }
      target = common;
    } else if (common.list != declared.list) {
      target = common;
    } else if (!FirstUse.assigns(target.list.get(target.index), variable)) {
      // Its value may carry over from one pass or call to the next.
      for (Position each = target;
          each.list != declared.list && each.outer != null;
          each = each.outer) {
        target = each.repeats ? each.outer : target;
      }
    }
    if (target == extent.first && !extent.spansStatements && !extent.hasValue) {
      ownedByLoops.add(variable);
    }
    moving.add(variable);
    arrivals
        .computeIfAbsent(target.list, list -> new HashMap<>())
        .computeIfAbsent(target.index, index -> new ArrayList<>())
        .add(variable);
  }

  /** The earlier of two positions' statements in the innermost list that holds both. */
  private static Position common(Position first, Position second) {
    Position one = first;
    Position other = second;
    while (one.list != other.list) {
      if (one.depth >= other.depth) {
        one = Objects.requireNonNull(one.outer);
      } else {
        other = Objects.requireNonNull(other.outer);
      }
    }
    return one.index <= other.index ? one : other;
  }

  private final class Survey extends Rewriter {
    private @Nullable Position here;

    @Override
    @SuppressWarnings("ReferenceEquality") // A lambda's body may equal a branch.
    public Stmt.Block block(Stmt.Block block) {
      Position outer = here;
      Stmt holder = outer == null ? null : outer.list.get(outer.index);
      boolean runsOnce =
          holder instanceof Stmt.If choice
              ? choice.then() == block || choice.otherwise() == block
              : holder instanceof Stmt.Labeled;
      for (int i = 0; i < block.statements().size(); i++) {
        here =
            new Position(
                block.statements(), i, !runsOnce, outer, outer == null ? 0 : outer.depth + 1);
        Stmt stmt = block.statements().get(i);
        if (stmt instanceof Stmt.Declare declare) {
          Extent extent = extents.computeIfAbsent(declare.variable(), key -> new Extent());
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
        Extent extent = extents.computeIfAbsent(variable, key -> new Extent());
        if (extent.first == null) {
          extent.first = here;
        } else if (rootOf(extent.first) == rootOf(here)) {
          Position common = common(extent.first, here);
          extent.spansStatements =
              (common.list == extent.first.list && extent.spansStatements)
                  || !encloses(common, here);
          extent.first = common;
        }
      }
      return variable;
    }

    private List<Stmt> rootOf(Position position) {
      Position root = position;
      while (root.outer != null) {
        root = root.outer;
      }
      return root.list;
    }

    private boolean encloses(Position outer, Position inner) {
      Position each = inner;
      while (each.depth > outer.depth && each.outer != null) {
        each = each.outer;
      }
      return each.index == outer.index;
    }
  }

  private final class Placing extends Rewriter {
    /** What the author wrote after a declaration that has yet to arrive. */
    private final Map<Variable, Stmt> remarks = new HashMap<>();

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
    private @Nullable Stmt declareBefore(
        Variable variable, @Nullable Stmt stmt, List<Stmt> placed) {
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
}
