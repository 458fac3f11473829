package dev.loopwright.dialect.nougaro.analysis;

import static dev.loopwright.dialect.nougaro.analysis.Transfers.OUTSIDE;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TreeScanner;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.rules.ListRules;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds which lists each place of an untyped program may hold. A list is known by the {@link
 * Transfers.Elements} of its literal.
 */
public final class ListAliases extends TreeScanner {
  /** Beyond these, the analysis gives up and takes every value for an unknown one. */
  private static final int MOST_ROUNDS = 20;

  private static final int MOST_LISTS = 200;

  final Transfers transfers = new Transfers(this::of);
  private final Map<Object, Set<Object>> held = new HashMap<>();
  private Object result = OUTSIDE;
  private boolean changed;
  private boolean gaveUp;

  public ListAliases(Program program) {
    held.put(OUTSIDE, new HashSet<>(Set.of(OUTSIDE)));
    int round = 0;
    do {
      changed = false;
      program.allFunctions().forEach(function -> follow(function, program));
      for (Stmt.Declare field : program.allFields()) {
        stmt(field);
        store(field.variable().name(), field.variable());
        if (!program.isStandalone()) {
          share(field.variable().name());
        }
      }
      List.copyOf(heldBy(OUTSIDE)).forEach(this::share);
      gaveUp |= ++round > MOST_ROUNDS;
    } while (changed && !gaveUp);
  }

  private void follow(Function function, Program program) {
    result = resultOf(function);
    for (int i = 0; i < function.parameters().size(); i++) {
      Variable parameter = function.parameters().get(i);
      argumentsFor(function, i).forEach(argument -> store(parameter, argument));
      if (!program.isStandalone() || function == program.main()) {
        store(parameter, OUTSIDE);
      }
    }
    // Only rules call the helper that gives a default value.
    if (!program.isStandalone()
        || (function.is(Function.Trait.HELPER) && function.parameters().isEmpty())) {
      store(OUTSIDE, result);
    }
    block(function.body());
  }

  static Object resultOf(Function function) {
    return function.owner() == null ? function : new Transfers.Result(function.name());
  }

  /** Where a method's parameter gets its values. */
  static List<Object> argumentsFor(Function function, int position) {
    return function.owner() == null
        ? List.of()
        : List.of(
            new Transfers.Argument(function.name(), position),
            new Transfers.Argument(function.name(), Transfers.Argument.EVERY));
  }

  private void share(Object place) {
    store(place, OUTSIDE);
    store(OUTSIDE, place);
  }

  /** Whether unknown code may store something in the place. */
  boolean isShared(Object place) {
    return gaveUp || heldBy(OUTSIDE).contains(place);
  }

  private Set<Object> heldBy(Object source) {
    return source instanceof Expr value ? of(value) : held.getOrDefault(source, Set.of());
  }

  private void store(Object place, Object source) {
    Set<Object> lists = source == OUTSIDE ? Set.of(OUTSIDE) : heldBy(source);
    if (!lists.isEmpty() && !gaveUp) {
      Set<Object> all = held.computeIfAbsent(place, unused -> new HashSet<>());
      changed |= all != lists && all.addAll(lists);
      gaveUp = place != OUTSIDE && all.size() > MOST_LISTS;
    }
  }

  Set<Object> of(Expr expr) {
    if (expr instanceof Expr.Operation list && list.name().equals(ListRules.LITERAL) && !gaveUp) {
      return Set.of(new Transfers.Elements(list.span()));
    }
    Set<Object> lists = new HashSet<>();
    for (Object source : sources(expr)) {
      lists.addAll(source == OUTSIDE ? Set.of(OUTSIDE) : heldBy(source));
    }
    return lists;
  }

  private Collection<?> sources(Expr expr) {
    if (gaveUp) {
      return List.of(OUTSIDE);
    } else if (expr instanceof Expr.Operation operation) {
      return operation.rule() instanceof Transfers.Attribute attribute
          ? List.of(attribute.name())
          : transfers.sources(operation);
    } else if (expr instanceof Expr.Read read) {
      return List.of(read.variable());
    } else if (expr instanceof Expr.Call call) {
      return List.of(resultOf(call.function()));
    } else if (expr instanceof Expr.Assign assign) {
      return List.of(assign.value());
    } else if (expr instanceof Expr.Sequence sequence) {
      return List.of(sequence.value());
    } else if (expr instanceof Expr.Conditional choice) {
      return List.of(choice.then(), choice.otherwise());
    }
    return expr instanceof Expr.Literal
            || expr instanceof Expr.This
            || expr instanceof Expr.Unary
            || expr instanceof Expr.Binary
        ? List.of()
        : List.of(OUTSIDE);
  }

  @Override
  public void stmt(Stmt stmt) {
    Stmt shape = stmt instanceof Stmt.Deferred deferred ? deferred.shape() : stmt;
    if (shape instanceof Stmt.Declare declare && declare.value() != null) {
      store(declare.variable(), declare.value());
    } else if (shape instanceof Stmt.Return leave && leave.value() != null) {
      store(result, leave.value());
    } else if (shape instanceof Stmt.Loop loop && loop.driver() instanceof Driver.Each each) {
      of(each.sources().get(0).elements())
          .forEach(list -> store(each.sources().get(0).element(), list));
    }
    super.stmt(stmt);
  }

  @Override
  public void expr(Expr expr) {
    Object outer = result;
    if (expr instanceof Expr.Lambda lambda) {
      result = OUTSIDE;
      lambda.parameters().forEach(parameter -> store(parameter, OUTSIDE));
    }
    super.expr(expr);
    result = outer;
    if (expr instanceof Expr.Operation operation) {
      transfers.stores(operation).forEach(each -> store(each.place(), each.source()));
    } else if (expr instanceof Expr.Assign assign) {
      store(
          assign.place() instanceof Expr.Field field
              ? field.field().name()
              : ((Expr.Read) assign.place()).variable(),
          assign.value());
    } else if (expr instanceof Expr.Call call) {
      for (int i = 0; i < call.arguments().size(); i++) {
        store(call.function().parameters().get(i), call.arguments().get(i));
      }
    } else if (sources(expr).contains(OUTSIDE)) {
      Typed.operandsOf(expr).forEach(operand -> store(OUTSIDE, operand));
    }
  }
}
