package dev.loopwright.passes.representation;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.idioms.TextIdioms;
import dev.loopwright.passes.representation.CallRetyping.Repetition;
import dev.loopwright.source.Span;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to rewrite the program for the representations being tried. It refuses those for
 * which it finds no Java.
 */
final class Retyping extends Rewriter {
  /** The variables that it has met. */
  final Set<Variable> bound = new LinkedHashSet<>();

  private final Flows flows;
  private final Choices choices;
  private final CallRetyping calls;

  /** For each variable that starts as a new object, the number of loops around it. */
  private final Map<Variable, Integer> madeIn = new HashMap<>();

  private int loops;
  private boolean inMain;
  private @Nullable Expr unused;

  Retyping(Program program, Flows flows, Choices choices, CallRetyping.Knowledge knowledge) {
    this.flows = flows;
    this.choices = choices;
    calls = new CallRetyping(program, flows, choices, knowledge);
  }

  Stmt.Block body(Function function, boolean runsOnce) {
    inMain = runsOnce;
    madeIn.clear();
    return block(function.body());
  }

  Stmt.Declare field(Stmt.Declare field, boolean runsOnce) {
    inMain = runsOnce;
    return field.map(this);
  }

  private Type typeOf(Expr expr) {
    return choices.typeOf(flows.of(expr), expr.type());
  }

  @Override
  public Variable binding(Variable variable) {
    bound.add(variable);
    return variable;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    unused = stmt instanceof Stmt.Evaluate evaluate ? evaluate.expr() : unused;
    if (stmt instanceof Stmt.Declare declare
        && declare.value() != null
        && declare.value().withoutAlias() instanceof Expr.LibraryCall call
        && (call.name().equals(Expr.LibraryCall.NEW) || call.name().equals("of"))) {
      madeIn.put(declare.variable(), loops);
    }
    if (!(stmt instanceof Stmt.Loop loop)) {
      return stmt.map(this);
    }
    List<Stmt> setup = stmts(loop.setup());
    loops += loop.driver() instanceof Driver.Each ? 0 : 1;
    Driver driver = loop.driver().map(this);
    loops += loop.driver() instanceof Driver.Each ? 1 : 0;
    Stmt.Block body = block(loop.body());
    List<Stmt> steps = stmts(loop.steps());
    loops--;
    if (loop.driver() instanceof Driver.Each each) {
      each.sources().forEach(source -> visit(loop, source));
    }
    return new Stmt.Loop(
        loop.span(), loop.label(), setup, driver, steps, body, block(loop.noBreak()));
  }

  private void visit(Stmt.Loop loop, Driver.Source source) {
    Shape shape = flows.of(source.elements());
    Representation chosen = shape == null ? Representation.ORIGINAL : choices.of(shape);
    boolean onlyLooks =
        !source.element().isByReference()
            && !Trees.anyExpr(
                loop.body(),
                expr ->
                    expr instanceof Expr.LibraryCall call
                        && LibraryMethods.changedOperand(call) != null
                        && flows.of(requireNonNull(LibraryMethods.changedOperand(call))) == shape);
    if (shape != null
        && (chosen == Representation.HASHED
            || (chosen == Representation.QUEUE && !onlyLooks)
            || ((chosen == Representation.ARRAY || chosen == Representation.QUEUE)
                && Flow.removes(loop)))) {
      choices.refuse(shape);
    }
  }

  @Override
  public Expr place(Expr place) {
    return expr(place);
  }

  @Override
  public Expr expr(Expr expr) {
    Span span = expr.span();
    Type type = typeOf(expr);
    if (expr instanceof Expr.LibraryCall call) {
      boolean isUnused = unused == call;
      calls.before(call);
      return calls.retyped(call, exprs(Typed.operandsOf(call)), type, repetitionOf(call), isUnused);
    } else if (expr instanceof Expr.Lambda lambda) {
      bound.addAll(lambda.parameters());
      loops++;
      Stmt.Block body = block(lambda.body());
      loops--;
      return new Expr.Lambda(
          span,
          lambda.parameters(),
          type.equals(expr.type()) ? lambda.result() : ((Type.Callable) type).result(),
          body,
          type);
    } else if (expr instanceof Expr.Sequence sequence && unused == expr) {
      List<Stmt> statements = stmts(sequence.statements());
      unused = sequence.value();
      Expr value = expr(sequence.value());
      return new Expr.Sequence(
          span, statements, value, type == Type.Special.NEVER ? type : value.type());
    } else if (expr instanceof Expr.Binary join && join.type().equals(Type.STRING)) {
      return new Expr.Binary(span, join.operator(), text(join.left()), text(join.right()), type);
    }
    Expr mapped = expr.map(this);
    return type == expr.type() ? mapped : Typed.withType(mapped, type);
  }

  private Repetition repetitionOf(Expr.LibraryCall call) {
    if (inMain && loops == 0) {
      return Repetition.ONCE;
    }
    return call.receiver() instanceof Expr.Read read
            && madeIn.getOrDefault(read.variable(), -1) == loops
        ? Repetition.ONCE_FOR_EACH_RECEIVER
        : Repetition.ANY;
  }

  /** An operand that Java joins to a string. */
  private Expr text(Expr operand) {
    Expr mapped = expr(operand);
    Shape shape = flows.of(operand);
    Expr text =
        shape != null && choices.of(shape) == Representation.ARRAY
            ? TextIdioms.ofArray(mapped)
            : null;
    if (text == null && shape != null) {
      choices.refuseUnlessOriginal(shape);
    }
    return text == null ? mapped : text;
  }
}
