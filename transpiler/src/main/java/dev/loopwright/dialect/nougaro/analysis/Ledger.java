package dev.loopwright.dialect.nougaro.analysis;

import dev.loopwright.dialect.nougaro.rules.Range;
import java.util.HashMap;
import java.util.Map;

/**
 * The range of each variable, attribute and function result, as {@link RangeAnalysis} learns it
 * round by round: that of all it is given, plus what its increments can add up to.
 */
final class Ledger {
  private static final int ROUNDS_BEFORE_WIDENING = 3;
  private static final int MOST_ROUNDS = 40;

  private final Map<Object, Range> known = new HashMap<>();
  private final Map<Object, Range> given = new HashMap<>();
  private final Map<Object, Range> growth = new HashMap<>();
  private int round = 1;
  private boolean changed;

  Range of(Object subject) {
    return round > MOST_ROUNDS ? Range.ANY : known.getOrDefault(subject, Range.NOTHING);
  }

  void give(Object subject, Range range) {
    given.merge(subject, range, Range::union);
    learn(subject, range);
  }

  /**
   * Notes a statement that adds to the subject.
   *
   * @param passes how often it can run
   * @param before what a condition says of the subject just before it
   */
  void add(Object subject, Range step, Range passes, Range before) {
    if (step.isEmpty()) {
      give(subject, step);
      return;
    }
    Range total = step.times(passes);
    Range after = before.plus(step);
    if (step.isNeverNegative() && !before.isEmpty() && after.high().compareTo(total.high()) < 0) {
      give(subject, new Range(after.high(), after.high(), step.onlyInts()));
    } else {
      growth.merge(subject, total, Range::plus);
    }
  }

  /** Returns whether another round is needed. */
  boolean endRound() {
    growth.forEach(
        (subject, added) ->
            learn(subject, given.getOrDefault(subject, Range.NOTHING).apply("+", added)));
    growth.clear();
    boolean again = changed && round++ <= MOST_ROUNDS;
    changed = false;
    return again;
  }

  private void learn(Object subject, Range range) {
    Range old = of(subject);
    Range larger = old.union(range);
    if (!larger.equals(old)) {
      known.put(subject, round > ROUNDS_BEFORE_WIDENING ? old.widenTo(larger) : larger);
      changed = true;
    }
  }
}
