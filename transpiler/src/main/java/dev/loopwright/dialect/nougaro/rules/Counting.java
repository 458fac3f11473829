package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.StatementRule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Variable;
import dev.loopwright.frontend.rules.SpelledOutCount;
import dev.loopwright.runtime.nougaro.Numbers;
import dev.loopwright.source.Span;
import java.math.BigInteger;
import java.util.List;

/**
 * A {@code for ... to} loop, with what {@code RangeAnalysis} knows about its start, end and step.
 * Its counter is a {@code long} if it can never leave one, however far off the end may be.
 *
 * @param indexes whether each pass uses the counter as an index, and so fails if it is no small int
 */
public record Counting(Interval from, Interval to, Interval step, boolean indexes)
    implements StatementRule {
  public static final Counting UNBOUNDED =
      new Counting(Interval.ANY, Interval.ANY, Interval.ANY, false);
  private static final Interval INDEX = Interval.of(Integer.MIN_VALUE, Integer.MAX_VALUE);

  /** Whether the loop, like the inner one of a sieve, begins by replacing the counter's element. */
  public static boolean indexes(Stmt.Loop loop, Variable counter) {
    Stmt first = loop.body().code().stream().findFirst().orElse(loop);
    Expr code = first instanceof Stmt.Evaluate evaluate ? evaluate.expr() : null;
    return code instanceof Expr.Operation call
        && call.rule() instanceof Builtin
        && call.name().equals("replace")
        && Presence.variableOf(call.operands().get(1)) == counter
        && !Trees.anyStmt(first, part -> part != first);
  }

  /** The values that the counter has during a pass. */
  public Interval counter() {
    if (from.isEmpty() || to.isEmpty() || step.isEmpty()) {
      return Interval.NOTHING;
    }
    Interval reachable = from.plus(step.times(Interval.ANY_NUMBER_OF_PASSES));
    Interval ends = new Interval(to.low(), to.high(), true);
    Interval limit =
        step.isNeverNegative()
            ? ends.leftOf("<")
            : step.isNegative() ? ends.leftOf(">") : from.union(to);
    Interval both = reachable.intersect(limit);
    return both.isEmpty() ? from : new Interval(both.low(), both.high(), true);
  }

  /** How many passes there can be. */
  public Interval passes() {
    Interval counter = counter();
    Interval width =
        new Interval(
            BigInteger.ZERO, counter.high().subtract(counter.low()).add(BigInteger.ONE), true);
    return counter.fitsLong()
        ? width.intersect(Interval.ANY_NUMBER_OF_PASSES)
        : Interval.ANY_NUMBER_OF_PASSES;
  }

  @Override
  public Stmt apply(Site site, Stmt shape) {
    Stmt.Loop loop = (Stmt.Loop) shape;
    Driver.Count count = (Driver.Count) loop.driver();
    Expr start = site.typed(count.from());
    Expr end = site.typed(count.to());
    Expr stride = site.typed(count.step());
    Counting known =
        new Counting(
            IntArithmetic.rangeOf(start, from),
            IntArithmetic.rangeOf(end, to),
            IntArithmetic.rangeOf(stride, step),
            indexes);
    Interval values = indexes ? INDEX : known.counter();
    boolean fits = (indexes || known.from.fitsLong()) && known.step.fitsLong() && values.fitsLong();
    // A step of 0 counts up, where the core's loop would refuse it.
    boolean mayStandStill = !known.step.intersect(Interval.of(0, 0)).isEmpty();
    boolean cannotOverflow = values.plus(known.step).fitsLong();
    if (fits && mayStandStill) {
      return known.withLongCounter(
          loop, count.counter(), List.of(start, end, stride), cannotOverflow);
    } else if (fits) {
      // `to n + 1` is how Nougaro includes n, and may itself be too large for a long.
      Expr last = known.step.isPositive() ? IntArithmetic.minusOne(end) : null;
      return loop.withDriver(
          new Driver.Count(
              count.counter(),
              Coerce.index(start),
              last != null ? last : Coerce.index(end),
              Coerce.index(stride),
              last != null ? Driver.Count.Mode.INCLUSIVE : count.mode(),
              cannotOverflow));
    }
    return withWholeCounter(loop, count.counter(), List.of(start, end, stride), known.step);
  }

  private Stmt withLongCounter(
      Stmt.Loop loop, Variable counter, List<Expr> header, boolean cannotOverflow) {
    Span span = loop.span();
    SpelledOutCount.Comparing comparing =
        (symbol, left, right) -> Exprs.binary(span, Operator.infix(symbol), left, right);
    var count =
        new SpelledOutCount(
            counter, new Stmt.Declare(span, counter, Coerce.index(header.get(0))), comparing);
    Expr end = count.readOnce(Coerce.index(header.get(1)), "end");
    Expr stride = count.readOnce(Coerce.index(header.get(2)), "step");
    count.stopAt(
        end,
        false,
        step.isNeverNegative() ? 1 : 0,
        comparing.apply(">=", stride, Coerce.number(span, 0)));
    Expr next =
        cannotOverflow
            ? Exprs.binary(span, Operator.ADD, count.counter(), stride)
            : Exprs.callStatic(span, Numbers.class, "addClamped", count.counter(), stride);
    return count.stepping(loop, Exprs.assign(span, count.counter(), next));
  }

  private static Stmt withWholeCounter(
      Stmt.Loop loop, Variable counter, List<Expr> header, Interval steps) {
    Span span = loop.span();
    SpelledOutCount.Comparing comparing =
        (symbol, left, right) -> Operations.apply(span, symbol, List.of(left, right));
    var count =
        new SpelledOutCount(
            counter, new Stmt.Declare(span, counter, Coerce.whole(header.get(0))), comparing);
    Expr end = count.readOnce(bound(header.get(1)), "end");
    Expr stride = count.readOnce(bound(header.get(2)), "step");
    int direction = steps.isNegative() ? -1 : steps.isNeverNegative() ? 1 : 0;
    count.stopAt(end, false, direction, comparing.apply(">=", stride, Coerce.number(span, 0)));
    Expr next = Exprs.callMethod(span, count.counter(), "plus", stride);
    return count.stepping(loop, Exprs.assign(span, count.counter(), next));
  }

  private static Expr bound(Expr value) {
    return value instanceof Expr.Literal && value.type() == Primitive.LONG
        ? value
        : Coerce.whole(value);
  }
}
