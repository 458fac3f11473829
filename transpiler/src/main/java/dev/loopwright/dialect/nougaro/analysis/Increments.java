package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Interval;
import dev.loopwright.dialect.nougaro.rules.Arithmetic;
import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.rules.ListRules;
import java.util.List;
import java.util.function.Function;

/**
 * Splits a value that is stored in a list or an attribute into the values that it may be: one that
 * the place already had, plus a step, or a new one. A table that is filled from its own cells then
 * grows by no more than its steps add up to.
 */
final class Increments {
  private static final Interval ZERO = Interval.of(0, 0);

  /** One value that the stored one may be: a step from what the place had, or else a new range. */
  record Part(Interval range, boolean isStep) {}

  private final Object place;
  private final Transfers transfers;
  private final Function<Expr, Interval> ranges;

  Increments(Object place, Transfers transfers, Function<Expr, Interval> ranges) {
    this.place = place;
    this.transfers = transfers;
    this.ranges = ranges;
  }

  List<Part> split(Expr value) {
    return split(value, ZERO);
  }

  private List<Part> split(Expr value, Interval offset) {
    List<Part> parts = partsOf(Transfers.unwrapped(value), offset);
    return hasStep(parts)
        ? parts
        : List.of(new Part(ranges.apply(value).apply("+", offset), false));
  }

  private List<Part> partsOf(Expr value, Interval offset) {
    if (value instanceof Expr.Operation read
        && List.copyOf(transfers.sources(read)).equals(List.of(place))) {
      Part step = new Part(offset, true);
      // What is indexed may also be a str.
      return Transfers.readsElement(read)
          ? List.of(step, new Part(Interval.NO_INT, false))
          : List.of(step);
    } else if (value instanceof Expr.Operation sum
        && sum.rule() instanceof Arithmetic rule
        && rule.isIncrement()) {
      List<Part> left = split(sum.operands().get(0), offset.apply("+", rule.step()));
      return hasStep(left) || !rule.operator().equals("+")
          ? left
          : split(sum.operands().get(1), offset.apply("+", rule.left()));
    }
    return choicesOf(value).stream().flatMap(choice -> split(choice, offset).stream()).toList();
  }

  private static boolean hasStep(List<Part> parts) {
    return parts.stream().anyMatch(Part::isStep);
  }

  /** The expressions of which this one yields one; none if it makes no choice. */
  private static List<Expr> choicesOf(Expr value) {
    if (value instanceof Expr.Conditional choice) {
      return List.of(choice.then(), choice.otherwise());
    }
    return value instanceof Expr.Operation call
            && call.rule() instanceof Builtin builtin
            && (builtin.name().equals("min") || builtin.name().equals("max"))
            && call.operands().get(0) instanceof Expr.Operation list
            && list.name().equals(ListRules.LITERAL)
        ? list.operands()
        : List.of();
  }
}
