package dev.loopwright.passes.analysis;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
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
 * The comparisons that are known to hold where a variable is read, and the values that each
 * variable is given.
 */
final class Conditions extends TreeScanner {
  /** Keeps the work linear where a function has thousands of early exits. */
  private static final int MOST = 16;

  /** That a variable stands in a relation to what an expression gave. */
  record Comparison(Variable variable, Operator operator, Expr other) {}

  final IdentityHashMap<Expr, List<Comparison>> atRead = new IdentityHashMap<>();

  /**
   * For variables, fields and the results of functions. One that gets values unseen has none here.
   */
  final Map<Object, List<Expr>> values = new HashMap<>();

  final Set<Object> unknown = new HashSet<>();
  final Map<Variable, Driver.Count> counts = new HashMap<>();

  private final Effects effects;
  private List<Comparison> known = List.of();
  private Object result = this;

  Conditions(Program program, Effects effects) {
    this.effects = effects;
    for (TypeDeclaration type : program.types()) {
      type.fields().stream()
          .filter(field -> !program.isStandalone())
          .forEach(field -> unknown.add(field.variable()));
    }
    stmts(program.allFields());
    for (Function function : program.allFunctions()) {
      if (program.exports(function) || function.isVirtual()) {
        unknown.addAll(function.parameters());
      }
      result = function.isVirtual() ? this : function;
      known = List.of();
      block(function.body());
    }
  }

  private void give(Object subject, Expr value) {
    values.computeIfAbsent(subject, key -> new ArrayList<>()).add(value);
  }

  @Override
  public void stmt(Stmt stmt) {
    if (stmt instanceof Stmt.If choice) {
      expr(choice.condition());
      List<Comparison> before = known;
      List<Comparison> then =
          assuming(choice.condition(), true, before, () -> block(choice.then()));
      List<Comparison> otherwise =
          assuming(choice.condition(), false, before, () -> block(choice.otherwise()));
      known =
          !Flow.completes(choice.then())
              ? otherwise
              : !Flow.completes(choice.otherwise())
                  ? then
                  : then.stream().filter(otherwise::contains).toList();
    } else if (stmt instanceof Stmt.Loop loop) {
      loop(loop);
    } else if (stmt instanceof Stmt.Switch
        || stmt instanceof Stmt.Try
        || stmt instanceof Stmt.Labeled) {
      List<Comparison> lasting = without(stmt);
      // What one block learns says nothing about the next.
      new TreeScanner() {
        @Override
        public void expr(Expr expr) {
          Conditions.this.expr(expr);
        }

        @Override
        public void block(Stmt.Block block) {
          Conditions.this.block(block);
          known = lasting;
        }
      }.stmt(stmt);
    } else {
      if (stmt instanceof Stmt.Declare declare) {
        give(
            declare.variable(),
            Objects.requireNonNullElseGet(
                declare.value(), () -> Exprs.defaultValue(stmt.span(), declare.variable().type())));
      } else if (stmt instanceof Stmt.Return leave && leave.value() != null) {
        give(result, leave.value());
      }
      super.stmt(stmt);
    }
  }

  private void loop(Stmt.Loop loop) {
    stmts(loop.setup());
    List<Comparison> lasting = without(loop);
    if (loop.driver() instanceof Driver.Count count) {
      counts.put(count.counter(), count);
    } else if (loop.driver() instanceof Driver.Each each) {
      each.sources().forEach(source -> unknown.add(source.element()));
    }
    driver(loop.driver());
    if (loop.driver() instanceof Driver.While test) {
      assuming(test.condition(), true, lasting, () -> block(loop.body()));
    } else {
      block(loop.body());
    }
    known = lasting;
    stmts(loop.steps());
    known = lasting;
    block(loop.noBreak());
    known = lasting;
  }

  /** Forgets what the statement may undo, and returns the rest. */
  private List<Comparison> without(Stmt stmt) {
    if (!known.isEmpty()) {
      Set<Variable> assigned = Uses.of(stmt).assigned();
      known = known.stream().filter(each -> !assigned.contains(each.variable)).toList();
    }
    return known;
  }

  private List<Comparison> assuming(
      Expr condition, boolean holds, List<Comparison> before, Runnable reading) {
    List<Comparison> more = new ArrayList<>(before);
    if (Uses.of(condition).assigned().isEmpty()) {
      collect(condition, holds, more);
    }
    known = more;
    reading.run();
    return known;
  }

  private void collect(Expr condition, boolean holds, List<Comparison> into) {
    if (condition instanceof Expr.Unary not) {
      collect(not.operand(), !holds, into);
    } else if (condition instanceof Expr.Binary both
        && both.operator() == (holds ? Operator.AND : Operator.OR)) {
      collect(both.left(), holds, into);
      collect(both.right(), holds, into);
    } else if (condition instanceof Expr.Binary test
        && (test.operator().isOrdering() || test.operator().isEquality())
        && Typed.operandsOf(test).stream().allMatch(Conditions::isWhole)) {
      Operator operator = holds ? test.operator() : test.operator().opposite();
      note(test.left(), operator, test.right(), into);
      note(test.right(), operator.mirrored(), test.left(), into);
    }
  }

  private void note(Expr operand, Operator operator, Expr other, List<Comparison> into) {
    if (operand instanceof Expr.Read read
        && into.size() < MOST
        && !effects.isAssignedByCalls(read.variable())) {
      into.add(new Comparison(read.variable(), operator, other));
    }
  }

  @Override
  public void expr(Expr expr) {
    if (expr instanceof Expr.Read read && isWhole(read)) {
      atRead.merge(
          read,
          known.isEmpty()
              ? known
              : known.stream().filter(each -> each.variable == read.variable()).toList(),
          (first, again) -> List.of());
    } else if (expr instanceof Expr.Conditional choice) {
      expr(choice.condition());
      List<Comparison> before = known;
      List<Comparison> then = assuming(choice.condition(), true, before, () -> expr(choice.then()));
      List<Comparison> otherwise =
          assuming(choice.condition(), false, before, () -> expr(choice.otherwise()));
      known = then.stream().filter(otherwise::contains).toList();
    } else if (expr instanceof Expr.Binary both && both.operator().shortCircuits()) {
      expr(both.left());
      List<Comparison> before = known;
      known =
          assuming(both.left(), both.operator() == Operator.AND, before, () -> expr(both.right()))
              .stream()
              .filter(before::contains)
              .toList();
    } else if (expr instanceof Expr.Lambda lambda) {
      List<Comparison> outer = known;
      Object function = result;
      unknown.addAll(lambda.parameters());
      known = List.of();
      result = this;
      super.expr(expr);
      known = outer;
      result = function;
    } else {
      super.expr(expr);
      after(expr);
    }
  }

  private void after(Expr expr) {
    if (expr instanceof Expr.Assign assign) {
      changed(assign.place(), assign.value());
    } else if (expr instanceof Expr.PostIncrement step) {
      changed(step.place(), null);
    } else if (expr instanceof Expr.InstanceOf test && test.binding() != null) {
      unknown.add(test.binding());
    }
    for (int i = 0; expr instanceof Expr.Call call && i < call.arguments().size(); i++) {
      Variable parameter = call.function().parameters().get(i);
      give(parameter, call.arguments().get(i));
      if (parameter.isByReference()) {
        unknown.add(parameter);
        changed(call.arguments().get(i), null);
      }
    }
  }

  private void changed(Expr place, @Nullable Expr value) {
    Variable variable =
        place instanceof Expr.Read read
            ? read.variable()
            : place instanceof Expr.Field field ? field.field() : null;
    if (variable != null) {
      known =
          known.isEmpty()
              ? known
              : known.stream().filter(each -> each.variable != variable).toList();
      if (value == null) {
        unknown.add(variable);
      } else {
        give(variable, value);
      }
    }
  }

  static boolean isWhole(Expr expr) {
    return expr.type().representation() instanceof Type.Primitive primitive
        && primitive.isIntegral();
  }
}
