package dev.loopwright.passes.loops;

import static dev.loopwright.ast.Type.Primitive.BOOLEAN;
import static dev.loopwright.ast.Type.Primitive.INT;
import static dev.loopwright.ast.Type.Primitive.LONG;

import dev.loopwright.ast.Cloning;
import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Driver.Count.Mode;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Expr.LoopState.Query;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.passes.analysis.Bounds;
import dev.loopwright.passes.analysis.Captures;
import dev.loopwright.passes.hoisting.HoistStatements;
import dev.loopwright.runtime.LongRange;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.Range;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Lowers a loop that counts: to a three-part for, or to a range where that could wrap around. */
final class CountingLoop {
  private final LoopDraft draft;
  private final Driver.Count count;
  private final Variable variable;
  private final Span span;
  private final Primitive type;
  private final Bounds.OfCount bounds;
  private final boolean isCaptured;
  private final boolean isAssigned;

  /** 1 or -1 if the step is known to be positive or negative; otherwise 0. */
  private final int direction;

  CountingLoop(LoopDraft draft, Driver.Count count) {
    this.draft = draft;
    this.count = count;
    this.variable = count.counter();
    this.span = draft.span;
    this.type = (Primitive) variable.type().representation();
    this.isCaptured = Captures.in(draft.eachPass).captured.contains(variable);
    this.isAssigned = draft.uses.assigned().contains(variable);
    bounds = draft.around.bounds.of(count);
    direction =
        Constants.valueOf(count.step()) instanceof Number constant
            ? (int) Math.signum(constant.doubleValue())
            : bounds.step().isPositive() ? 1 : bounds.step().isNegative() ? -1 : 0;
  }

  void lower() {
    if (count.mode().isLive()) {
      live();
    } else if (asksForNeighbours()) {
      overRange();
    } else if (type.isIntegral() && !count.cannotOverflow() && !staysWithin(type)) {
      withoutOverflow();
    } else if ((type == INT || type == LONG)
        && isCaptured
        && !isAssigned
        && draft.around.purpose != Purpose.SINGLE_FILE) {
      draft.note(
          "A lambda uses %s, which Java needs unchanging, so a range gives each pass its own.",
          variable);
      overRange();
    } else {
      fixed(count.from());
    }
  }

  /** A counter that nothing looks at may count other numbers, or be wider. */
  private void withoutOverflow() {
    boolean onlyCounts = draft.queries.isEmpty() && !draft.uses.mentions(variable);
    if (onlyCounts && isFromOneToEnd()) {
      Expr zero = Typed.cast(draft.number(0), type);
      new CountingLoop(
              draft, new Driver.Count(variable, zero, count.to(), count.step(), Mode.EXCLUSIVE))
          .lower();
    } else if (onlyCounts && type != LONG && staysWithin(LONG)) {
      variable.setType(LONG);
      fixed(Typed.cast(count.from(), LONG));
    } else if (wrapsBelowZero()) {
      draft.note(
          "The counter could overflow on its last step, and would then be negative, which ends the loop too.");
      fixed(count.from());
      Expr counter = Typed.read(span, ((Stmt.Declare) draft.setup.get(0)).variable());
      draft.driver =
          new Driver.While(
              Typed.binary(
                  Operator.AND,
                  ((Driver.While) draft.driver).condition(),
                  Typed.binary(Operator.GREATER_OR_EQUAL, counter, draft.number(0))));
    } else if (draft.around.purpose == Purpose.RUNNING
        && draft.queries.isEmpty()
        && type == INT
        && direction != 0
        && Stream.of(count.from(), count.to(), count.step())
            .allMatch(bound -> bound.type() == INT)) {
      // A range boxes its numbers until the JIT gets to it.
      Variable wide = draft.around.variable(span, LONG, variable.name() + " counter");
      draft.entry.add(
          new Stmt.Declare(span, variable, Typed.cast(Typed.read(span, wide), variable.type())));
      new CountingLoop(
              draft,
              new Driver.Count(
                  wide,
                  Typed.cast(count.from(), LONG),
                  count.to(),
                  count.step(),
                  count.mode(),
                  true))
          .lower();
    } else {
      draft.note(
          direction == 0
              ? "Its step could be positive, negative or 0, so a range gives the numbers."
              : "A plain counter could overflow on its last step, so a range gives the numbers.");
      overRange();
    }
  }

  /** Whether an overflow would show as a negative counter. */
  private boolean wrapsBelowZero() {
    return direction > 0
        && bounds.from().isNeverNegative()
        && (type == INT || type == LONG)
        && bounds.step().isWithin(Interval.of(type));
  }

  private boolean isFromOneToEnd() {
    return count.mode() == Mode.INCLUSIVE
        && Objects.equals(Constants.wholeValueOf(count.from()), 1L)
        && Objects.equals(Constants.wholeValueOf(count.step()), 1L);
  }

  private boolean hasUnitStep() {
    Long step = Constants.wholeValueOf(count.step());
    return step != null && Math.abs(step) == 1;
  }

  private boolean asksForNeighbours() {
    return draft.asksForNeighbours() || (draft.queries.contains(Query.IS_LAST) && !hasUnitStep());
  }

  /** Whether the step that ends the loop leaves the counter within a type. */
  private boolean staysWithin(Primitive held) {
    Interval last = bounds.to().plus(bounds.step());
    last = count.mode() == Mode.EXCLUSIVE ? last.plus(Interval.of(-direction, -direction)) : last;
    Interval limits = Interval.of(held);
    return direction > 0
        ? last.high().compareTo(limits.high()) <= 0
        : direction < 0 && last.low().compareTo(limits.low()) >= 0;
  }

  private void live() {
    Expr counter = Typed.read(span, variable);
    draft.setup.add(
        count.mode() == Mode.LIVE
            ? new Stmt.Declare(span, variable, count.from())
            : Typed.assign(variable, count.from()));
    Expr step = count.step();
    if (!draft.around.effects.isHarmless(step) || HoistStatements.hasStatements(step)) {
      // It is read once for the first test, and then after each pass.
      step = draft.declare(draft.setup, step, "step");
      draft.steps.add(Typed.assign(step, Cloning.of(count.step())));
    }
    boolean plain = direction != 0 && step == count.step();
    draft.driver =
        new Driver.While(
            plain ? compare(counter, count.to()) : isBefore(counter, count.to(), step));
    draft.step(counter, step);
    if (!draft.isSteady(count.to())) {
      draft.note("Its end can move, so the test reads it again before each pass.");
    }
  }

  private Expr declareCounter(Expr from) {
    if (!isAssigned && !isCaptured) {
      draft.setup.add(new Stmt.Declare(span, variable, from));
      return Typed.read(span, variable);
    }
    Expr counter = draft.declare(draft.setup, from, variable.name() + " counter");
    draft.entry.add(new Stmt.Declare(span, variable, counter));
    draft.note(
        isAssigned
            ? "Assigning %s must not move the count, so it is a copy for each pass."
            : "A lambda uses %s, which Java needs unchanging, so it is a copy for each pass.",
        variable);
    return counter;
  }

  private Expr keptEnd(Expr counter) {
    Expr to = count.to();
    boolean fits = Typed.primitiveOf(to).widensTo(Typed.primitiveOf(counter));
    String name = count.mode() == Mode.INCLUSIVE ? "last" : "end";
    Expr kept =
        draft.declare(
            draft.setup,
            fits ? Typed.cast(to, counter.type()) : to,
            name,
            variable.name() + " " + name);
    draft.note("Its end is read only once, so %s keeps it.", kept);
    return kept;
  }

  private void fixed(Expr from) {
    Expr counter = declareCounter(from);
    Expr to = draft.isSteady(count.to()) ? count.to() : keptEnd(counter);
    Expr step =
        draft.isSteady(count.step())
            ? count.step()
            : draft.declare(draft.setup, count.step(), "step", variable.name() + " step");
    Expr test = direction == 0 ? isBefore(counter, to, step) : compare(counter, to);
    if (direction == 0 && count.mode() == Mode.INCLUSIVE) {
      test = Typed.binary(Operator.OR, test, Typed.binary(Operator.EQUAL, counter, to));
    }
    draft.driver = new Driver.While(test);
    draft.step(counter, step);
    if (hasUnitStep()) {
      answerFrom(counter, from, to);
    }
  }

  private void answerFrom(Expr counter, Expr from, Expr to) {
    Expr last =
        count.mode() == Mode.INCLUSIVE
            ? to
            : Typed.binary(Operator.ADD, to, draft.number(-direction));
    draft.answers.put(Query.IS_LAST, Typed.binary(Operator.EQUAL, counter, last));
    if (type == INT && !isAssigned && !isCaptured && draft.isSteady(from)) {
      Long first = Constants.wholeValueOf(from);
      Expr index =
          direction > 0
              ? Typed.binary(Operator.SUBTRACT, counter, from)
              : Typed.binary(Operator.SUBTRACT, from, counter);
      draft.answers.put(
          Query.INDEX, direction > 0 && first != null && first == 0 ? counter : index);
      draft.answers.put(Query.IS_FIRST, Typed.binary(Operator.EQUAL, counter, from));
    }
  }

  private Expr compare(Expr counter, Expr to) {
    if (count.mode() == Mode.INCLUSIVE) {
      return Typed.binary(
          direction > 0 ? Operator.LESS_OR_EQUAL : Operator.GREATER_OR_EQUAL, counter, to);
    }
    return Typed.binary(direction > 0 ? Operator.LESS : Operator.GREATER, counter, to);
  }

  private Expr isBefore(Expr counter, Expr to, Expr step) {
    draft.note("Its step could be positive, negative or 0, so `Loops.isBefore` tests the end.");
    return Typed.callStatic(span, Loops.class, "isBefore", BOOLEAN, counter, to, step);
  }

  private void overRange() {
    if (!type.isIntegral()) {
      throw new Rejection(span, CoreMessage.NEIGHBOURS_OF_FRACTIONS);
    }
    boolean wide =
        type == LONG
            || Typed.primitiveOf(count.to()) == LONG
            || Typed.primitiveOf(count.step()) == LONG;
    Primitive held = wide ? LONG : INT;
    if (type == held) {
      new VisitingLoop(draft).lower(new Driver.Each(variable, range(held)));
      return;
    }
    Variable element = draft.around.variable(span, held, variable.name() + " number");
    draft.entry.add(
        new Stmt.Declare(span, variable, Typed.cast(Typed.read(span, element), variable.type())));
    new VisitingLoop(draft).lower(new Driver.Each(element, range(held)));
    for (Query query : List.of(Query.PREVIOUS, Query.NEXT)) {
      draft.answers.computeIfPresent(query, (key, number) -> narrowed(number));
    }
  }

  private Expr range(Primitive held) {
    Class<?> owner = held == LONG ? LongRange.class : Range.class;
    String factory = count.mode() == Mode.INCLUSIVE ? "closed" : "until";
    Expr range =
        Typed.callStatic(
            span,
            owner,
            factory,
            Type.of(owner),
            within(count.from(), held),
            within(count.to(), held));
    return hasUnitStep() && direction > 0
        ? range
        : Typed.callMethod(range, "step", range.type(), within(count.step(), held));
  }

  private Expr narrowed(Expr neighbour) {
    Type result = variable.type().orNull();
    Expr absent = new Expr.Binary(span, Operator.EQUAL, neighbour, Exprs.nullValue(span), BOOLEAN);
    Expr value = Typed.cast(Typed.cast(neighbour, variable.type()), result);
    return new Expr.Conditional(
        span, absent, new Expr.Literal(span, null, false, result), value, result);
  }

  private static Expr within(Expr bound, Primitive held) {
    return Typed.primitiveOf(bound).widensTo(held) ? bound : Typed.cast(bound, held);
  }
}
