package dev.loopwright.runtime.nougaro;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Holds {@link Whole} to {@link BigInteger}, around the powers of two where it changes form. */
class WholeTest {
  @Provide
  Arbitrary<BigInteger> edges() {
    return Combinators.combine(
            Arbitraries.of(0, 31, 32, 62, 63, 64, 100),
            Arbitraries.of(-1, 1),
            Arbitraries.integers().between(-3, 3))
        .as(
            (bits, sign, offset) ->
                BigInteger.valueOf(sign).shiftLeft(bits).add(BigInteger.valueOf(offset)));
  }

  @Property(seed = "1")
  void computesExactly(@ForAll("edges") BigInteger a, @ForAll("edges") BigInteger b) {
    Whole left = Whole.of(a);
    Whole right = Whole.of(b);
    assertIs(left.plus(right), a.add(b));
    assertIs(left.minus(right), a.subtract(b));
    assertIs(left.times(right), a.multiply(b));
    assertIs(left.negate(), a.negate());
    assertIs(left.and(right), a.and(b));
    assertIs(left.or(right), a.or(b));
    assertIs(left.xor(right), a.xor(b));
    assertThat(Integer.signum(left.compareTo(right))).isEqualTo(a.compareTo(b));
  }

  @Property(seed = "2")
  void dividesTowardMinusInfinity(@ForAll("edges") BigInteger a, @ForAll("edges") BigInteger b) {
    Assume.that(b.signum() != 0);
    BigInteger quotient =
        new BigDecimal(a).divide(new BigDecimal(b), 0, RoundingMode.FLOOR).toBigInteger();
    assertIs(Whole.of(a).floorDiv(Whole.of(b)), quotient);
    assertIs(Whole.of(a).mod(Whole.of(b)), a.subtract(quotient.multiply(b)));
  }

  @Property(seed = "3")
  void aMutableOneLeavesEarlierValuesAlone(@ForAll("edges") BigInteger a) {
    MutableWhole holder = new MutableWhole(Whole.of(a));
    Whole before = holder.get();
    holder.set(holder.times(3).plus(1));
    assertIs(before, a);
    assertIs(holder.get(), a.multiply(BigInteger.valueOf(3)).add(BigInteger.ONE));
  }

  /** Equal hash codes show that a result which fits a long went back to being one. */
  private static void assertIs(Whole actual, BigInteger expected) {
    assertThat(actual.toBigInteger()).isEqualTo(expected);
    assertThat(actual).hasSameHashCodeAs(Whole.of(expected));
  }
}
