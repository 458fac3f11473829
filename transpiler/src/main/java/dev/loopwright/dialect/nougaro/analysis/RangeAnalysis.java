package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.model.Members;
import dev.loopwright.dialect.nougaro.rules.Arithmetic;
import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.rules.Comparison;
import dev.loopwright.dialect.nougaro.rules.Counting;
import dev.loopwright.dialect.nougaro.rules.ListRules;
import dev.loopwright.dialect.nougaro.rules.Operations;
import dev.loopwright.dialect.nougaro.rules.Presence;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds bounds for ints, and hands them to each {@link Arithmetic} and {@link Counting}, which use
 * a {@code long} where they are certain to hold.
 *
 * <p>A variable has one range, and so have all attributes of one name; see {@link RangeTable}. A
 * condition narrows a variable's for the code that it guards. Parameters are unbounded, since Java
 * code may call the function too.
 */
public final class RangeAnalysis extends Rewriter {
  private final RangeTable table = new RangeTable();
  private final RecursionSteps steps = new RecursionSteps(table);
  private final IdentityHashMap<Expr, Interval> ranges = new IdentityHashMap<>();
  private Guards guards = new Guards();
  private Interval passes = Interval.of(0, 1);
  private @Nullable Function function;

  private RangeAnalysis() {}

  public static void analyse(Program program) {
    RangeAnalysis bounds = new RangeAnalysis();
    do {
      bounds.makeRound(program);
    } while (bounds.table.endRound());
  }

  private void makeRound(Program program) {
    ranges.clear();
    guards = new Guards();
    for (TypeDeclaration type : program.types()) {
      for (Stmt.Declare field : type.fields()) {
        table.give(field.variable().name(), rangeOf(expr(Objects.requireNonNull(field.value()))));
      }
    }
    for (Function each : program.allFunctions()) {
      function = each;
      guards = new Guards();
      each.parameters().forEach(parameter -> table.give(parameter, Interval.ANY));
      each.setBody(block(each.body()));
    }
  }

  private Interval rangeOf(Expr rewritten) {
    return ranges.getOrDefault(rewritten, Interval.ANY);
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.If choice) {
      Expr condition = expr(choice.condition());
      Guards otherwise = guards.assuming(condition, false, this::rangeOf);
      guards = guards.assuming(condition, true, this::rangeOf);
      Stmt.Block then = block(choice.then());
      Guards afterThen = guards;
      guards = otherwise;
      Stmt.Block rest = block(choice.otherwise());
      guards =
          Flow.endsInJump(then)
              ? guards
              : Flow.endsInJump(rest) ? afterThen : guards.either(afterThen);
      return new Stmt.If(choice.span(), condition, then, rest);
    } else if (stmt instanceof Stmt.Deferred deferred && deferred.rule() instanceof Counting) {
      return counting((Stmt.Loop) deferred.shape());
    } else if (stmt instanceof Stmt.Loop loop) {
      return loop(loop);
    }
    Stmt rewritten = stmt.map(this);
    if (rewritten instanceof Stmt.Declare declare && declare.value() != null) {
      table.give(declare.variable(), rangeOf(declare.value()));
    } else if (rewritten instanceof Stmt.Return leave && function != null) {
      table.give(function, leave.value() == null ? Interval.NO_INT : rangeOf(leave.value()));
    }
    return rewritten;
  }

  private Stmt counting(Stmt.Loop loop) {
    Driver.Count count = (Driver.Count) loop.driver().map(this);
    Counting rule =
        new Counting(
            rangeOf(count.from()),
            rangeOf(count.to()),
            rangeOf(count.step()),
            Counting.indexes(loop, count.counter()));
    table.give(count.counter(), rule.counter());
    guards = guards.without(Uses.of(loop).assigned());
    Stmt.Block body = repeated(rule.passes(), () -> block(loop.body()));
    return new Stmt.Deferred(loop.span(), rule, loop.withDriver(count).withBody(body));
  }

  private Stmt loop(Stmt.Loop loop) {
    guards = guards.without(Uses.of(loop).assigned());
    return repeated(
        Interval.ANY_NUMBER_OF_PASSES,
        () -> {
          Driver driver = loop.driver().map(this);
          if (driver instanceof Driver.Each each) {
            table.give(
                each.sources().get(0).element(), elementsOf(each.sources().get(0).elements()));
          } else if (driver instanceof Driver.While test) {
            guards = guards.assuming(test.condition(), true, this::rangeOf);
          }
          return loop.withDriver(driver).withBody(block(loop.body()));
        });
  }

  /** Only the elements of a list that is spelt out after {@code in} are certain. */
  private Interval elementsOf(Expr source) {
    if (((Expr.Operation) source).operands().get(0) instanceof Expr.Operation list
        && list.name().equals(ListRules.LITERAL)) {
      return list.operands().stream().map(this::rangeOf).reduce(Interval.NOTHING, Interval::union);
    }
    return Interval.ANY;
  }

  private <T> T repeated(Interval times, Supplier<T> rewrite) {
    Interval outerPasses = passes;
    Guards outerGuards = guards;
    passes = passes.times(times).intersect(Interval.ANY_NUMBER_OF_PASSES);
    T rewritten = rewrite.get();
    passes = outerPasses;
    guards = outerGuards;
    return rewritten;
  }

  @Override
  public Expr expr(Expr marked) {
    Expr expr = RecursionSteps.unmarked(marked);
    if (expr instanceof Expr.Conditional choice) {
      Expr condition = expr(choice.condition());
      Expr then = guarded(condition, true, choice.then());
      Expr otherwise = guarded(condition, false, choice.otherwise());
      return with(
          Exprs.conditional(expr.span(), condition, then, otherwise),
          rangeOf(then).union(rangeOf(otherwise)));
    } else if (expr instanceof Expr.Lambda lambda) {
      lambda.parameters().forEach(parameter -> table.give(parameter, Interval.ANY));
      Function around = function;
      Guards outer = guards;
      function = null;
      guards = new Guards();
      Expr closure = expr.map(this);
      function = around;
      guards = outer;
      return closure;
    }
    Expr rewritten = expr.map(this);
    if (rewritten instanceof Expr.Operation operation
        && operation.rule() instanceof Arithmetic rule) {
      List<Expr> operands = operation.operands();
      Interval left = rangeOf(operands.get(0));
      Interval right = rangeOf(operands.get(operands.size() - 1));
      Arithmetic informed = new Arithmetic(rule.operator(), left, right);
      return with(
          Exprs.operation(expr.span(), operation.name(), informed, operands), informed.result());
    } else if (rewritten instanceof Expr.Assign assign
        && assign.place() instanceof Expr.Read place) {
      assigned(place.variable(), assign.value());
      return with(rewritten, rangeOf(assign.value()));
    } else if (rewritten instanceof Expr.Assign assign
        && assign.place() instanceof Expr.Field place) {
      table.give(place.field().name(), rangeOf(assign.value()));
    } else if (rewritten instanceof Expr.Operation store
        && store.rule() instanceof Members.Store rule) {
      return Exprs.operation(
          expr.span(),
          store.name(),
          stored(rule, rangeOf(store.operands().get(1))),
          store.operands());
    }
    Expr result =
        rewritten instanceof Expr.Call call ? steps.mark(call, function, this::rangeOf) : rewritten;
    return with(result, measure(result));
  }

  private Expr guarded(Expr condition, boolean holds, Expr branch) {
    Guards outer = guards;
    guards = guards.assuming(condition, holds, this::rangeOf);
    Expr rewritten = expr(branch);
    guards = outer.either(guards);
    return rewritten;
  }

  private Expr with(Expr expr, Interval range) {
    ranges.put(expr, range);
    return expr;
  }

  private void assigned(Variable variable, Expr value) {
    if (value instanceof Expr.Operation sum
        && sum.rule() instanceof Arithmetic rule
        && rule.isIncrement()
        && Presence.variableOf(sum.operands().get(0)) == variable
        && !Uses.of(sum.operands().get(1)).assigned().contains(variable)) {
      table.add(variable, rule.step(), passes, guards.narrow(variable, Interval.ANY));
    } else {
      table.give(variable, rangeOf(value));
    }
    guards = guards.without(Set.of(variable));
  }

  /** An object outlives the calls that change it, so they can add to it any number of times. */
  private Rule stored(Members.Store store, Interval value) {
    String attribute = store.members().name();
    Arithmetic update = new Arithmetic(store.update().operator(), table.of(attribute), value);
    if (update.isIncrement()) {
      table.add(attribute, update.step(), Interval.ANY_NUMBER_OF_PASSES, Interval.ANY);
    } else {
      table.give(attribute, update.operator().isEmpty() ? value : update.result());
    }
    return new Members.Store(store.members(), update);
  }

  private Interval measure(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return literal.value() instanceof Long value
          ? Interval.of(value, value)
          : literal.value() instanceof Boolean ? Interval.TRUTH : Interval.NO_INT;
    } else if (expr instanceof Expr.Read read) {
      return guards.narrow(read.variable(), table.of(read.variable()));
    } else if (expr instanceof Expr.Call call && call.function().owner() == null) {
      return table.of(call.function());
    } else if (expr instanceof Expr.Sequence sequence) {
      return rangeOf(sequence.value());
    } else if (expr instanceof Expr.Unary || expr instanceof Expr.Binary) {
      return Interval.TRUTH;
    } else if (expr instanceof Expr.Operation operation) {
      if (operation.rule() instanceof Builtin builtin) {
        return builtin.name().equals("randint")
            ? rangeOf(operation.operands().get(0)).union(rangeOf(operation.operands().get(1)))
            : builtin.range();
      } else if (operation.rule() instanceof Members.Fetch fetch
          && fetch.members().areAllFields()) {
        return table.of(fetch.members().name());
      } else if (operation.rule() instanceof Presence
          || operation.name().equals(Operations.OR_NONE)) {
        return rangeOf(operation.operands().get(0));
      }
      return operation.rule() instanceof Comparison
          ? Interval.TRUTH
          : operation.name().equals(Presence.NO_VALUE) ? Interval.NOTHING : Interval.ANY;
    }
    return Interval.ANY;
  }
}
