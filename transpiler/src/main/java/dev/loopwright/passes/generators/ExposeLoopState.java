package dev.loopwright.passes.generators;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;
import static dev.loopwright.ast.Type.Primitive.INT;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.nodes.Indexing;
import dev.loopwright.passes.types.Supertypes;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives ordinary declarations to what Java would hide around a yield, so that it can outlast a
 * pause: the iterator of a for-each, the counter of a {@code for}, the variable of a pattern.
 */
final class ExposeLoopState extends Rewriter {
  private final Set<Variable> unchanging;
  private final Map<Variable, Variable> replaced = new HashMap<>();

  /** The variables of loops that have ended. A later loop's namesake takes one over. */
  private final Map<List<Object>, Variable> retired = new HashMap<>();

  private ExposeLoopState(Set<Variable> unchanging) {
    this.unchanging = unchanging;
  }

  static Stmt.Block in(Function generator) {
    Uses uses = Uses.of(generator);
    Set<Variable> unchanging = new HashSet<>(uses.bound());
    unchanging.removeAll(uses.assigned());
    return new ExposeLoopState(unchanging).block(generator.body());
  }

  @Override
  public Variable variable(Variable variable) {
    return replaced.getOrDefault(variable, variable);
  }

  @Override
  public void expand(Stmt stmt, List<Stmt> into) {
    if (stmt instanceof Stmt.Loop loop && Yields.in(loop)) {
      loop(loop.driver() instanceof Driver.Each each ? stepping(loop, each) : loop, into);
    } else if (stmt instanceof Stmt.If choice && Yields.in(choice)) {
      into.add(withoutPatterns(choice).map(this));
    } else {
      into.add(stmt.map(this));
    }
  }

  private void loop(Stmt.Loop loop, List<Stmt> into) {
    List<Variable> own = new ArrayList<>();
    for (Stmt stmt : Typed.prepend(loop.setup(), loop.body()).statements()) {
      if (stmt instanceof Stmt.Declare declare) {
        Variable earlier = retired.remove(key(declare.variable()));
        if (earlier != null) {
          replaced.put(declare.variable(), earlier);
        }
        own.add(variable(declare.variable()));
      }
    }
    into.addAll(stmts(loop.setup()));
    into.add(loop.withSteps(List.of(), loop.steps()).map(this));
    own.forEach(variable -> retired.put(key(variable), variable));
  }

  private static List<Object> key(Variable variable) {
    return List.of(variable.name(), variable.type());
  }

  /** A for-each as a loop over an iterator, or over the indexes of an array. */
  private Stmt.Loop stepping(Stmt.Loop loop, Driver.Each each) {
    Span span = loop.span();
    Variable element = each.sources().get(0).element();
    Expr elements = each.sources().get(0).elements();
    List<Stmt> setup = new ArrayList<>(loop.setup());
    List<Stmt> steps = new ArrayList<>(loop.steps());
    Expr more;
    Expr next;
    if (elements.type().underlying() instanceof Type.Array) {
      Expr array = kept(elements, element.name() + " values", setup);
      Expr index = kept(Exprs.literal(span, 0), element.name() + " index", setup, INT);
      more = Typed.binary(Operator.LESS, index, Indexing.length(array));
      next = Indexing.get(array, index, element.type());
      steps.add(Typed.assign(index, Typed.plus(index, Exprs.literal(span, 1))));
    } else {
      Expr made =
          Supertypes.viewAs(elements.type(), Iterator.class) != null
              ? elements
              : Typed.callMethod(elements, "iterator", iteratorOver(elements, element));
      Expr iterator = kept(made, element.name() + " iterator", setup);
      more = Typed.callMethod(iterator, "hasNext", BOOLEAN);
      next = Typed.callMethod(iterator, "next", element.type());
    }
    Stmt first = new Stmt.Declare(span, element, next);
    return loop.withDriver(new Driver.While(more))
        .withSteps(setup, steps)
        .withBody(Typed.prepend(List.of(first), loop.body()));
  }

  private static Type iteratorOver(Expr elements, Variable element) {
    Type own = Supertypes.elementOf(elements.type());
    return Type.of(Iterator.class, own == null ? element.type() : own);
  }

  private Expr kept(Expr value, String name, List<Stmt> setup) {
    boolean isFixed = value instanceof Expr.Read read && unchanging.contains(read.variable());
    return isFixed ? value : kept(value, name, setup, value.type());
  }

  private static Expr kept(Expr value, String name, List<Stmt> setup, Type type) {
    Variable variable = Variable.declared(value.span(), name, type);
    setup.add(new Stmt.Declare(value.span(), variable, value));
    return Typed.read(value.span(), variable);
  }

  /** Moves the variables of a condition's patterns into its branch, where they get casts. */
  private static Stmt.If withoutPatterns(Stmt.If choice) {
    Map<Variable, Expr> casts = new HashMap<>();
    List<Stmt> declarations = new ArrayList<>();
    Rewriter unbinding =
        new Rewriter() {
          @Override
          public Expr expr(Expr expr) {
            Expr mapped = expr instanceof Expr.Lambda ? expr : expr.map(this);
            if (mapped instanceof Expr.InstanceOf test && test.binding() != null) {
              Expr cast = Typed.cast(test.operand(), test.binding().type());
              casts.put(test.binding(), cast);
              declarations.add(new Stmt.Declare(expr.span(), test.binding(), cast));
              return new Expr.InstanceOf(expr.span(), test.operand(), test.tested(), null, BOOLEAN);
            }
            return mapped instanceof Expr.Read read
                ? casts.getOrDefault(read.variable(), read)
                : mapped;
          }
        };
    Expr condition = unbinding.expr(choice.condition());
    return new Stmt.If(
        choice.span(), condition, Typed.prepend(declarations, choice.then()), choice.otherwise());
  }
}
