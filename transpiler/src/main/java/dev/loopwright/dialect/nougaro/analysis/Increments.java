package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Interval;
import dev.loopwright.dialect.nougaro.rules.Arithmetic;
import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.rules.ListRules;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Splits a value that is stored in a list or an attribute into the values that it may be: one that
 * the place already had, plus a step, or a new one. A table that is filled from its own cells then
 * grows by no more than its steps add up to.
 */
final class Increments {
  private static final Interval ZERO = Interval.of(0, 0);

  final List<Interval> steps = new ArrayList<>();
  final List<Interval> newValues = new ArrayList<>();

  private final Object place;
  private final Transfers transfers;
  private final Function<Expr, Interval> ranges;

  Increments(Object place, Expr value, Transfers transfers, Function<Expr, Interval> ranges) {
    this.place = place;
    this.transfers = transfers;
    this.ranges = ranges;
    split(value, ZERO);
  }

  /** Notes the value with the offset added, and tells whether it may come from the place. */
  private boolean split(Expr value, Interval offset) {
    Expr plain = Transfers.unwrapped(value);
    if (plain instanceof Expr.Operation read
        && List.copyOf(transfers.sources(read)).equals(List.of(place))) {
      steps.add(offset);
      if (Transfers.readsElement(read)) {
        // What is indexed may also be a str.
        newValues.add(Interval.NO_INT);
      }
      return true;
    }
    int known = newValues.size();
    if (splitParts(plain, offset)) {
      return true;
    }
    newValues.subList(known, newValues.size()).clear();
    newValues.add(ranges.apply(value).apply("+", offset));
    return false;
  }

  private boolean splitParts(Expr value, Interval offset) {
    if (value instanceof Expr.Operation sum
        && sum.rule() instanceof Arithmetic rule
        && rule.isIncrement()) {
      int known = newValues.size();
      if (split(sum.operands().get(0), offset.apply("+", rule.step()))) {
        return true;
      }
      newValues.subList(known, newValues.size()).clear();
      return rule.operator().equals("+")
          && split(sum.operands().get(1), offset.apply("+", rule.left()));
    }
    boolean fromPlace = false;
    for (Expr choice : choicesOf(value)) {
      fromPlace |= split(choice, offset);
    }
    return fromPlace;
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
