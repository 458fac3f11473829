package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.model.Members;
import dev.loopwright.dialect.nougaro.rules.Arithmetic;
import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.rules.CallRules;
import dev.loopwright.dialect.nougaro.rules.Coerce;
import dev.loopwright.dialect.nougaro.rules.Comparison;
import dev.loopwright.dialect.nougaro.rules.Counting;
import dev.loopwright.dialect.nougaro.rules.ListRules;
import dev.loopwright.dialect.nougaro.rules.Operations;
import dev.loopwright.dialect.nougaro.rules.Presence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds bounds for ints, and hands them to each {@link Arithmetic} and {@link Counting}, which use
 * a {@code long} where they are certain to hold.
 *
 * <p>A variable has one range, and so have all attributes of one name; see {@link RangeTable}. A
 * condition narrows a variable's for the code that it guards. Where Java code may call the
 * functions too, parameters and elements are unbounded.
 */
public final class RangeAnalysis extends Rewriter {
  private static final Interval INDEXES = Interval.of(0, Integer.MAX_VALUE);

  /** Null unless all callers are known. */
  private final @Nullable ListAliases aliases;

  private final RangeTable table;
  private final RecursionSteps steps;
  private boolean marksIndexes;
  private IdentityHashMap<Expr, Interval> ranges = new IdentityHashMap<>();
  private Guards guards = new Guards();
  private Interval passes = Interval.of(0, 1);
  private @Nullable Function function;
  private @Nullable Function main;

  private RangeAnalysis(@Nullable ListAliases aliases) {
    this.aliases = aliases;
    table = new RangeTable(aliases != null);
    steps = new RecursionSteps(table);
  }

  public static void analyse(Program program, ListAliases aliases) {
    RangeAnalysis closed = new RangeAnalysis(aliases);
    if (!program.isStandalone() || !closed.solve(program)) {
      new RangeAnalysis(null).solve(program);
    } else if (program.purpose() == Purpose.SINGLE_FILE) {
      closed.marksIndexes = true;
      closed.makeRound(program);
    }
  }

  /** Returns whether the ranges settled. */
  private boolean solve(Program program) {
    do {
      makeRound(program);
    } while (table.endRound());
    return !table.gaveUp();
  }

  private void makeRound(Program program) {
    main = program.main();
    guards = new Guards();
    for (TypeDeclaration type : program.types()) {
      for (Stmt.Declare field : type.fields()) {
        if (field.value() != null) {
          table.give(field.variable().name(), rangeOf(expr(field.value())));
        }
      }
    }
    for (Function each : program.allFunctions()) {
      function = each;
      ranges = new IdentityHashMap<>();
      guards = new Guards();
      for (int i = 0; i < each.parameters().size(); i++) {
        Variable parameter = each.parameters().get(i);
        table.give(
            parameter,
            aliases == null
                ? Interval.ANY
                : rangeOf(ListAliases.argumentsFor(each, i))
                    .union(table.of(new RecursionSteps.Passed(parameter))));
      }
      each.setBody(block(each.body()));
    }
  }

  /** For expressions and places; see {@link Transfers}. */
  private Interval rangeOf(Collection<?> sources) {
    Interval all = Interval.NOTHING;
    for (Object source : sources) {
      all =
          all.union(
              source instanceof Expr value
                  ? rangeOf(value)
                  : aliases == null || aliases.isShared(source) ? Interval.ANY : table.of(source));
    }
    return all;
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
      table.give(
          ListAliases.resultOf(function),
          leave.value() == null ? Interval.NO_INT : rangeOf(leave.value()));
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
    boolean visits = aliases != null && loop.driver() instanceof Driver.Each;
    return repeated(
        visits ? INDEXES : Interval.ANY_NUMBER_OF_PASSES,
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

  private Interval elementsOf(Expr source) {
    if (((Expr.Operation) source).operands().get(0) instanceof Expr.Operation list
        && list.name().equals(ListRules.LITERAL)) {
      return list.operands().stream().map(this::rangeOf).reduce(Interval.NOTHING, Interval::union);
    }
    return aliases == null ? Interval.ANY : rangeOf(aliases.of(source)).union(Interval.NO_INT);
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
    Expr rewritten = transfer(expr.map(this));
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
          expr.span(), store.name(), stored(rule, store.operands().get(1)), store.operands());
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
  private Rule stored(Members.Store store, Expr operand) {
    Interval value = rangeOf(operand);
    String attribute = store.members().name();
    Arithmetic update = new Arithmetic(store.update().operator(), table.of(attribute), value);
    if (update.isIncrement()) {
      table.add(attribute, update.step(), Interval.ANY_NUMBER_OF_PASSES, Interval.ANY);
    } else if (update.operator().isEmpty()) {
      store(attribute, operand);
    } else {
      table.give(attribute, update.result());
    }
    return new Members.Store(store.members(), update);
  }

  /** Notes what an operation puts into lists and passes to methods. */
  private Expr transfer(Expr expr) {
    if (aliases == null || !(expr instanceof Expr.Operation operation)) {
      return expr;
    }
    aliases.transfers.stores(operation).stream()
        .filter(each -> !(each.place() instanceof String) && each.place() != Transfers.OUTSIDE)
        .forEach(each -> store(each.place(), each.source()));
    boolean indexes =
        operation.rule() instanceof Members.Invoke call
            ? call.members().areAllFields()
            : operation.rule() == CallRules.CALL_OR_INDEX
                || (operation.rule() instanceof Builtin && operation.name().equals("replace"));
    List<Expr> operands = new ArrayList<>(operation.operands());
    if (marksIndexes
        && indexes
        && operands.size() > 1
        && rangeOf(operands.get(1)).isNeverNegative()
        && !aliases.transfers.indexed(operation).contains(Transfers.OUTSIDE)) {
      operands.set(
          1,
          Exprs.operation(
              operands.get(1).span(),
              "index",
              Coerce.naturalIndex(rangeOf(operands.get(1))),
              operands.get(1)));
      return Exprs.operation(expr.span(), operation.name(), operation.rule(), operands);
    }
    return expr;
  }

  private void store(Object place, Object source) {
    if (aliases == null || !(source instanceof Expr value)) {
      table.give(place, rangeOf(List.of(source)));
      return;
    }
    Interval times = function == main ? passes : Interval.ANY_NUMBER_OF_PASSES;
    for (var part : new Increments(place, aliases.transfers, this::rangeOf).split(value)) {
      if (part.isStep()) {
        table.add(place, part.range(), times, Interval.ANY);
      } else {
        table.give(place, part.range());
      }
    }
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
      if (aliases != null
          && (Transfers.readsElement(operation) || operation.rule() instanceof Members.Invoke)) {
        return rangeOf(aliases.transfers.sources(operation)).union(Interval.NO_INT);
      } else if (operation.rule() instanceof Builtin builtin) {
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
          : operation.name().equals(Presence.NO_VALUE)
              ? Interval.NOTHING
              : operation.name().equals(ListRules.LITERAL) && aliases != null
                  ? Interval.NO_INT
                  : Interval.ANY;
    }
    return Interval.ANY;
  }
}
