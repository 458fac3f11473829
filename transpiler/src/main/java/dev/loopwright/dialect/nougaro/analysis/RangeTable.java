package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.ast.Interval;
import java.util.HashMap;
import java.util.Map;

/**
 * The range of each variable, attribute and function result, as {@link RangeAnalysis} learns it
 * round by round: that of all it is given, plus what its increments can add up to.
 */
final class RangeTable {
  private static final int ROUNDS_BEFORE_WIDENING = 3;
  private static final int MOST_ROUNDS = 40;

  private final Map<Object, Interval> known = new HashMap<>();
  private final Map<Object, Interval> given = new HashMap<>();
  private final Map<Object, Interval> growth = new HashMap<>();
  private final Map<Object, Integer> changes = new HashMap<>();
  private final boolean followsCalls;
  private int round = 1;
  private boolean changed;

  /**
   * @param followsCalls whether ranges pass from function to function, and so may arrive in any
   *     round
   */
  RangeTable(boolean followsCalls) {
    this.followsCalls = followsCalls;
  }

  boolean gaveUp() {
    return round > MOST_ROUNDS;
  }

  Interval of(Object subject) {
    return gaveUp() ? Interval.ANY : known.getOrDefault(subject, Interval.NOTHING);
  }

  void give(Object subject, Interval range) {
    given.merge(subject, range, Interval::union);
    learn(subject, range);
  }

  /**
   * Notes a statement that adds to the subject.
   *
   * @param passes how often it can run
   * @param before what a condition says of the subject just before it
   */
  void add(Object subject, Interval step, Interval passes, Interval before) {
    if (step.isEmpty()) {
      give(subject, step);
      return;
    }
    Interval total = step.times(passes);
    Interval after = before.plus(step);
    if (step.isNeverNegative() && !before.isEmpty() && after.high().compareTo(total.high()) < 0) {
      give(subject, new Interval(after.high(), after.high(), step.onlyInts()));
    } else {
      growth.merge(subject, total, Interval::plus);
    }
  }

  /** Returns whether another round is needed. */
  boolean endRound() {
    growth.forEach(
        (subject, added) ->
            learn(subject, given.getOrDefault(subject, Interval.NOTHING).apply("+", added)));
    growth.clear();
    boolean again = changed && round++ <= MOST_ROUNDS;
    changed = false;
    return again;
  }

  private void learn(Object subject, Interval range) {
    Interval old = of(subject);
    Interval larger = old.union(range);
    if (!larger.equals(old)) {
      boolean keepsGrowing =
          !followsCalls || changes.merge(subject, 1, Integer::sum) > 2 * ROUNDS_BEFORE_WIDENING;
      known.put(
          subject, keepsGrowing && round > ROUNDS_BEFORE_WIDENING ? old.widenTo(larger) : larger);
      changed = true;
    }
  }
}
