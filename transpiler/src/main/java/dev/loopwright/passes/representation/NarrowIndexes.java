package dev.loopwright.passes.representation;

import static dev.loopwright.ast.Type.Primitive.INT;
import static dev.loopwright.ast.Type.Primitive.LONG;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Bounds;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes an {@code int} of each {@code long} variable that serves as an index and is proved to fit.
 * That saves casts, and the JIT does more for loops over an {@code int}.
 */
public final class NarrowIndexes extends Rewriter {
  private static final Interval INTS = Interval.of(INT);
  private static final Set<Operator> ARITHMETIC =
      Set.of(
          Operator.ADD, Operator.SUBTRACT, Operator.MULTIPLY, Operator.DIVIDE, Operator.REMAINDER);

  private final Bounds bounds;

  /** What each variable is given; for a counter, its start, end and step. */
  private final Map<Variable, List<Expr>> values = new HashMap<>();

  private final Set<Variable> declared = new HashSet<>();
  private final Set<Variable> narrow = new HashSet<>();

  private NarrowIndexes(Program program) {
    bounds = new Bounds(program, new Effects(program));
  }

  public static void run(Program program) {
    if (program.optimises() && program.rules().choosesWidths()) {
      new NarrowIndexes(program).rewrite(program);
    }
  }

  private void rewrite(Program program) {
    List<Expr> wanted = new ArrayList<>();
    for (Stmt code : program.allCode()) {
      Trees.forEachStmt(code, this::noteBinding);
      Trees.forEachExpr(
          code,
          expr -> {
            if (expr instanceof Expr.Assign assign && assign.place() instanceof Expr.Read place) {
              valuesOf(place.variable()).add(assign.value());
            }
            wanted.addAll(indexesIn(expr));
          });
    }
    program
        .types()
        .forEach(type -> type.fields().forEach(field -> declared.remove(field.variable())));
    for (int i = 0; i < wanted.size(); i++) {
      if (wanted.get(i) instanceof Expr.Binary binary) {
        wanted.addAll(Typed.operandsOf(binary));
      } else if (wanted.get(i) instanceof Expr.Read read
          && declared.contains(read.variable())
          && bounds.of(Typed.read(read.span(), read.variable())).isWithin(INTS)
          && narrow.add(read.variable())) {
        wanted.addAll(valuesOf(read.variable()));
      }
    }
    boolean changed = true;
    while (changed) {
      changed = narrow.removeIf(variable -> !valuesOf(variable).stream().allMatch(this::fits));
    }
    program.replaceFields(field -> (Stmt.Declare) stmt(field));
    program.allFunctions().forEach(function -> function.setBody(block(function.body())));
    for (Variable variable : narrow) {
      Expr constant = variable.constantValue();
      variable.setConstantValue(constant == null ? null : asInt(expr(constant)));
    }
    narrow.forEach(variable -> variable.setType(INT));
  }

  private List<Expr> valuesOf(Variable variable) {
    return values.computeIfAbsent(variable, unused -> new ArrayList<>());
  }

  private void noteBinding(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare
        && declare.variable().type() == LONG
        && !declare.variable().isByReference()) {
      declared.add(declare.variable());
      valuesOf(declare.variable())
          .addAll(declare.value() == null ? List.of() : List.of(declare.value()));
    } else if (stmt instanceof Stmt.Loop loop
        && loop.driver() instanceof Driver.Count count
        && count.counter().type() == LONG
        && !count.mode().isLive()
        && staysAnInt(count)) {
      declared.add(count.counter());
      valuesOf(count.counter()).addAll(List.of(count.from(), count.to(), count.step()));
    }
  }

  private boolean staysAnInt(Driver.Count count) {
    return bounds
        .of(Typed.read(count.from().span(), count.counter()))
        .plus(bounds.of(count.step()))
        .isWithin(INTS);
  }

  /** What the expression uses as an index or a length. */
  private static List<Expr> indexesIn(Expr expr) {
    if ((expr instanceof Expr.Cast && expr.type() == INT)
        || expr.isCallOf(Math.class, "toIntExact")) {
      return Typed.operandsOf(expr);
    }
    return expr instanceof Expr.LibraryCall call
            && call.receiver() == null
            && call.arguments().size() > 1
            && ContainerKind.isContainer(call.arguments().get(0).type())
        ? call.arguments().subList(1, 2)
        : List.of();
  }

  /** Whether it can be computed with ints alone. */
  private boolean fits(Expr expr) {
    if (expr instanceof Expr.Binary binary
        && ARITHMETIC.contains(binary.operator())
        && expr.type() == LONG) {
      return fits(binary.left()) && fits(binary.right()) && bounds.of(expr).isWithin(INTS);
    }
    return isInt(expr) || (expr instanceof Expr.Read read && narrow.contains(read.variable()));
  }

  private static boolean isInt(Expr expr) {
    return expr.type() == INT
        || (expr.type() == LONG
            && (expr instanceof Expr.Cast cast
                ? cast.operand().type() == INT
                : expr instanceof Expr.Literal literal
                    && literal.value() instanceof Long value
                    && value == value.intValue()));
  }

  private static Expr asInt(Expr expr) {
    return expr instanceof Expr.Cast cast && cast.operand().type() == INT
        ? cast.operand()
        : Typed.cast(expr, INT);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    Stmt mapped = stmt.map(this);
    if (mapped instanceof Stmt.Declare declare
        && declare.value() != null
        && narrow.contains(declare.variable())) {
      return new Stmt.Declare(stmt.span(), declare.variable(), asInt(declare.value()));
    } else if (mapped instanceof Stmt.Evaluate evaluate
        && evaluate.expr() instanceof Expr.Cast cast
        && cast.operand() instanceof Expr.Assign) {
      return new Stmt.Evaluate(stmt.span(), cast.operand());
    } else if (mapped instanceof Stmt.Loop loop
        && loop.driver() instanceof Driver.Count count
        && narrow.contains(count.counter())) {
      return loop.withDriver(
          new Driver.Count(
              count.counter(),
              asInt(count.from()),
              asInt(count.to()),
              asInt(count.step()),
              count.mode(),
              true));
    }
    return mapped;
  }

  @Override
  public Expr expr(Expr expr) {
    Expr mapped = expr.map(this);
    Span span = expr.span();
    if (mapped instanceof Expr.Read read && narrow.contains(read.variable())) {
      return Typed.cast(new Expr.Read(span, read.variable(), INT), read.type());
    } else if (mapped instanceof Expr.Assign assign
        && assign.place() instanceof Expr.Read place
        && narrow.contains(place.variable())) {
      return Typed.cast(
          new Expr.Assign(
              span, new Expr.Read(place.span(), place.variable(), INT), asInt(assign.value()), INT),
          LONG);
    } else if (mapped instanceof Expr.Binary binary
        && binary.left().type() == LONG
        && isInt(binary.left())
        && isInt(binary.right())
        && ((ARITHMETIC.contains(binary.operator()) && bounds.of(expr).isWithin(INTS))
            || binary.operator().isOrdering()
            || binary.operator().isEquality())) {
      return Typed.cast(
          new Expr.Binary(
              span,
              binary.operator(),
              asInt(binary.left()),
              asInt(binary.right()),
              expr.type() == LONG ? INT : expr.type()),
          expr.type());
    }
    boolean converts =
        (mapped instanceof Expr.Cast && mapped.type() == INT)
            || mapped.isCallOf(Math.class, "toIntExact");
    return converts && isInt(Typed.operandsOf(mapped).get(0))
        ? asInt(Typed.operandsOf(mapped).get(0))
        : mapped;
  }
}
