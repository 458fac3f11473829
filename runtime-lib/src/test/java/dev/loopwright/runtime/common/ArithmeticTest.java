package dev.loopwright.runtime.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  @Property(seed = "1", tries = 200)
  void aPowerKeepsItsLowestBits(@ForAll long base, @ForAll @IntRange(max = 70) int exponent) {
    assertThat(Arithmetic.wrappingPower(base, exponent))
        .isEqualTo(BigInteger.valueOf(base).pow(exponent).longValue());
  }

  @Test
  void eachFactorialIsAMultipleOfTheOneBefore() {
    assertThat(Arithmetic.factorial(0)).isOne();
    for (int n = 1; n < 40; n++) {
      assertThat(Arithmetic.factorial(n))
          .isEqualTo(Arithmetic.factorial(n - 1).multiply(BigInteger.valueOf(n)));
    }
  }
}
