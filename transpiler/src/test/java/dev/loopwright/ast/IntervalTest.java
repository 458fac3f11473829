package dev.loopwright.ast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.runtime.nougaro.Whole;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A range that left out a possible result would let a {@code long} overflow unnoticed. */
class IntervalTest {
  /** A value between two bounds, as a list of the three in order. */
  @Provide
  Arbitrary<List<Long>> bounded() {
    return Arbitraries.oneOf(Arbitraries.longs(), Arbitraries.longs().between(-9, 9))
        .list()
        .ofSize(3)
        .map(three -> three.stream().sorted().toList());
  }

  @Property(seed = "1")
  void holdsEveryResult(@ForAll("bounded") List<Long> first, @ForAll("bounded") List<Long> second) {
    Interval left = Interval.of(first.get(0), first.get(2));
    Interval right = Interval.of(second.get(0), second.get(2));
    Whole a = Whole.of(first.get(1));
    Whole b = Whole.of(second.get(1));
    assertHolds(left.apply("+", right), a.plus(b));
    assertHolds(left.apply("-", right), a.minus(b));
    assertHolds(left.apply("*", right), a.times(b));
    assertHolds(left.apply("&", right), a.and(b));
    assertHolds(left.apply("|", right), a.or(b));
    assertHolds(left.apply("^^", right), a.xor(b));
    assertHolds(left.apply("~", left), a.not());
    assertHolds(left.apply("abs", left), a.abs());
    assertHolds(left.apply("^", Interval.of(0, 2)), a.pow(2));
    assertHolds(left.times(left).roots(), a);
    assertHolds(right.widenTo(right.union(left)), a);
    if (!b.is(0)) {
      assertHolds(left.apply("//", right), a.floorDiv(b));
      assertHolds(left.apply("%", right), a.mod(b));
    }
  }

  private static void assertHolds(Interval range, Whole result) {
    BigInteger value = result.toBigInteger();
    assertThat(value).isBetween(range.low(), range.high());
  }
}
