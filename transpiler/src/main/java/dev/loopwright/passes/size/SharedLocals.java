package dev.loopwright.passes.size;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Assignment;
import dev.loopwright.passes.nodes.Relocator;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Moves into fields the locals that a method and its parts cannot pass to each other: those that
 * outlive the part that declares them, and those of a part that assigns several or needs too many.
 */
final class SharedLocals extends Relocator {
  static final int MOST_ARGUMENTS = 12;

  private final Map<Variable, Variable> fields = new LinkedHashMap<>();
  private final Store store;

  /** What must run before the current statement, and at the start of the next block. */
  private List<Stmt> before = new ArrayList<>();

  private List<Stmt> opening = new ArrayList<>();

  private SharedLocals(Store store) {
    this.store = store;
  }

  /** Changes the parts, and returns the new body of the whole method. */
  static Stmt.Block run(Stmt.Block body, List<Part> parts, Set<Variable> globals, Store store) {
    Needs needs = new Needs(parts, globals);
    Set<Variable> unbound = needs.unboundIn(body);
    SharedLocals pass = new SharedLocals(store);
    unbound.stream().filter(needs::isBoundInPart).forEach(pass::share);
    pass.choose(body, parts, needs);
    if (pass.fields.isEmpty()) {
      return body;
    }
    pass.opening.addAll(store.create(pass.fields.values()));
    unbound.stream().filter(each -> !needs.isBoundInPart(each)).forEach(pass::binding);
    Stmt.Block shared = pass.block(body);
    parts.forEach(part -> part.function().setBody(pass.block(part.function().body())));
    return shared;
  }

  private void choose(Stmt.Block body, List<Part> parts, Needs needs) {
    List<Stmt> code = new ArrayList<>(List.of(body));
    parts.forEach(part -> code.add(part.function().body()));
    Stmt all = body.with(code);
    // A handler must see what a part assigned before it threw.
    boolean catches = Trees.anyStmt(all, Stmt.Try.class::isInstance);
    Set<Variable> patterns = new HashSet<>();
    Trees.forEachExpr(
        all,
        expr -> {
          if (expr instanceof Expr.InstanceOf test) {
            patterns.add(test.binding());
          }
        });
    for (Part part : parts) {
      List<Variable> assigned = stillLocal(needs.assignedBy(part.function()));
      boolean handsBack = part.ending() == Part.Ending.PLAIN && assigned.size() == 1;
      if (catches || !(handsBack || part.ending() == Part.Ending.LAST)) {
        assigned.forEach(this::share);
      }
      List<Variable> used = stillLocal(needs.usedBy(part.function()));
      if (used.size() > MOST_ARGUMENTS) {
        // A pattern's variable may be needed before any statement could store it.
        used.stream().filter(variable -> !patterns.contains(variable)).forEach(this::share);
      }
    }
  }

  private List<Variable> stillLocal(Set<Variable> variables) {
    return variables.stream().filter(variable -> !fields.containsKey(variable)).toList();
  }

  private void share(Variable variable) {
    fields.put(variable, variable.copy());
  }

  private Expr fieldOf(Span span, Variable variable, Type type) {
    return store.access(span, Objects.requireNonNull(fields.get(variable)), type);
  }

  private Stmt storing(Span span, Variable variable, Expr value) {
    return Assignment.at(span, fieldOf(span, variable, variable.type()), value);
  }

  /** A parameter, element, resource or exception is stored as the block for it starts. */
  @Override
  public Variable binding(Variable variable) {
    if (fields.containsKey(variable)) {
      opening.add(storing(variable.span(), variable, Typed.read(variable.span(), variable)));
    }
    return variable;
  }

  @Override
  public Stmt.Block block(Stmt.Block block) {
    List<Stmt> first = opening;
    opening = new ArrayList<>();
    return Typed.prepend(first, block.map(this));
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    List<Stmt> outer = before;
    before = into;
    if (stmt instanceof Stmt.Loop loop) {
      into.add(loop(loop));
    } else if (!(stmt instanceof Stmt.Declare declare && fields.containsKey(declare.variable()))) {
      into.add(stmt.map(this));
    } else if (declare.value() != null) {
      into.add(storing(stmt.span(), declare.variable(), expr(declare.value())));
    }
    before = outer;
  }

  /** A header cannot mix declarations and assignments, nor hold the copies that lambdas need. */
  private Stmt loop(Stmt.Loop loop) {
    List<Stmt> setup = stmts(loop.setup());
    boolean staysInHeader =
        setup.size() == loop.setup().size()
            && setup.stream().map(Stmt::getClass).distinct().count() <= 1;
    if (!staysInHeader) {
      before.addAll(setup);
    }
    List<Stmt> steps = loop.steps().stream().map(step -> step.map(this)).toList();
    Driver driver = loop.driver().map(this);
    return loop.withSteps(staysInHeader ? setup : List.of(), steps)
        .withDriver(driver)
        .withBody(block(loop.body()));
  }

  @Override
  public Expr expr(Expr expr) {
    if (expr instanceof Expr.Read read && fields.containsKey(read.variable())) {
      return fieldOf(expr.span(), read.variable(), expr.type());
    }
    // A field serves every pass of a loop, but a lambda must keep the value of its own pass.
    return expr instanceof Expr.Lambda
        ? withCopies(expr, fields::containsKey, before)
        : expr.map(this);
  }
}
