package dev.loopwright.passes.types;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Flow;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Types loops, and the questions that their bodies ask of them. */
final class LoopTyper {
  private final Typing typing;
  private final Map<Label, Driver> drivers = new HashMap<>();

  LoopTyper(Typing typing) {
    this.typing = typing;
  }

  Stmt loop(Stmt.Loop loop) {
    Span span = loop.span();
    StmtTyper statements = typing.statements;
    List<Stmt> setup = statements.list(loop.setup());
    if (!Flow.completes(setup)) {
      return new Stmt.Block(span, setup);
    }
    List<Stmt> entry = new ArrayList<>();
    Driver driver = loop.driver();
    if (driver instanceof Driver.While test) {
      driver = new Driver.While(test(test.condition()));
    } else if (driver instanceof Driver.Count count) {
      driver = typing.guarded(span, () -> count(count));
    } else if (driver instanceof Driver.Each each) {
      driver = typing.guarded(span, () -> each(each, entry));
    }
    if (driver == null) {
      drivers.remove(loop.label());
    } else {
      drivers.put(loop.label(), driver);
    }

    Stmt.Block body = statements.block(loop.body().startingWith(entry));
    List<Stmt> steps = statements.list(loop.steps());
    if (driver instanceof Driver.DoWhile test) {
      driver = new Driver.DoWhile(test(test.condition()));
    }
    Stmt.Block noBreak = statements.block(loop.noBreak());
    return driver == null
        ? Stmt.block(span)
        : new Stmt.Loop(span, loop.label(), setup, driver, steps, body, noBreak);
  }

  private Expr test(Expr condition) {
    try {
      return typing.statements.condition(condition);
    } catch (Interruption.Jump jump) {
      return jump.remainder();
    }
  }

  private Driver count(Driver.Count count) {
    List<Expr> bounds = new ArrayList<>();
    Expr from = typing.exprs.next(bounds, count.from(), null);
    Expr to = typing.exprs.next(bounds, count.to(), null);
    Expr step = typing.exprs.next(bounds, count.step(), null);
    Cell counter;
    if (count.mode() == Driver.Count.Mode.LIVE_EXISTING) {
      counter = typing.cell(count.counter());
    } else {
      Type common =
          count.counter().isDeclared() ? null : typing.lattice.join(from.type(), to.type());
      counter = typing.bind(count.counter(), common == null ? from.type() : common);
    }
    from = typing.conversions.convert(from, counter.target());
    if (!(counter.type().representation() instanceof Type.Primitive primitive
        && primitive.isNumeric())) {
      String type = typing.inference.describe(counter.type());
      throw new Rejection(from.span(), CoreMessage.COUNTER_TYPE, type);
    }
    return new Driver.Count(
        counter.variable(), from, number(to), number(step), count.mode(), count.cannotOverflow());
  }

  private Expr number(Expr bound) {
    return bound.type().representation() instanceof Type.Primitive primitive
            && primitive.isNumeric()
        ? bound
        : typing.conversions.convert(bound, Type.Primitive.LONG);
  }

  private Driver each(Driver.Each each, List<Stmt> entry) {
    List<Expr> typed = new ArrayList<>();
    List<Driver.Source> sources = new ArrayList<>();
    for (Driver.Source source : each.sources()) {
      Expr elements = typing.exprs.next(typed, source.elements(), null);
      Type element = Supertypes.elementOf(elements.type());
      if (element == null) {
        String type = typing.inference.describe(elements.type());
        throw new Rejection(elements.span(), CoreMessage.NOT_ITERABLE, type);
      }
      Cell cell = typing.bind(source.element(), Typing.known(element));
      Variable variable = cell.variable();
      if (variable.isByReference() && element instanceof OpenType open) {
        typing.lattice.grow(open, cell.type());
      }
      // An alias of the elements' type needs no conversion: the dialect knows what they are.
      boolean alias = cell.type() instanceof Type.Alias && cell.type().representation() == element;
      if (!alias && !typing.lattice.unify(cell.type(), Typing.known(element))) {
        Span span = variable.span();
        Variable given = Variable.declared(span, "next " + variable.name(), Typing.known(element));
        entry.add(new Stmt.Declare(span, variable, Exprs.read(span, given)));
        variable = typing.bind(given).variable();
      }
      sources.add(new Driver.Source(variable, elements));
    }
    return new Driver.Each(sources, each.evenly());
  }

  Expr state(Expr.LoopState state) {
    Driver driver = drivers.get(state.loop());
    Type type =
        switch (state.query()) {
          case INDEX -> Type.Primitive.INT;
          case IS_FIRST -> Type.Primitive.BOOLEAN;
          case IS_LAST -> {
            elementOf(driver, state);
            yield Type.Primitive.BOOLEAN;
          }
          case PREVIOUS, NEXT -> elementOf(driver, state).orNull();
        };
    return new Expr.LoopState(state.span(), state.loop(), state.query(), type);
  }

  private Type elementOf(@Nullable Driver driver, Expr.LoopState state) {
    if (driver == null) {
      throw new Interruption.Pending();
    }
    if (driver instanceof Driver.Count count && !count.mode().isLive()) {
      return typing.cell(count.counter()).type();
    }
    if (driver instanceof Driver.Each each
        && (each.sources().size() == 1 || state.query() == Expr.LoopState.Query.IS_LAST)) {
      return typing.cell(each.sources().get(0).element()).type();
    }
    throw new Rejection(state.span(), CoreMessage.LOOP_WITHOUT_ELEMENTS);
  }
}
