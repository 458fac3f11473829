package dev.loopwright.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Provokes the real exceptions, as their messages differ between JDKs. */
class PlainWordsTest {
  private static String words(ThrowingCallable fault) {
    return PlainWords.describe(catchThrowable(fault));
  }

  @Test
  void arithmetic() {
    assertThat(words(() -> Math.floorDiv(1, 0))).isEqualTo("division by zero");
    assertThat(words(() -> BigInteger.ONE.divide(BigInteger.ZERO))).isEqualTo("division by zero");
    assertThat(words(() -> Math.toIntExact(1L << 40))).isEqualTo("the number is too large");
    assertThat(words(() -> Long.parseLong("12a"))).isEqualTo("`12a` is not a valid number");
  }

  @Test
  void indexes() {
    int[] pair = {1, 2};
    assertThat(words(() -> pair[2]++)).isEqualTo("index 2 is out of range for a length of 2");
    assertThat(words(() -> new ArrayList<>(List.of(1)).get(-1)))
        .isEqualTo("index -1 is out of range for a length of 1");
    assertThat(words(() -> "ab".charAt(5))).startsWith("index 5 is out of range");
  }

  @Test
  void nothingOfJavaShows() {
    Object text = "text";
    assertThat(words(() -> ((Integer) text).intValue()))
        .isEqualTo("a value has the wrong type for this operation");
    assertThat(PlainWords.describe(new IllegalStateException("java.util.Thing is closed")))
        .isEqualTo("this operation is not possible");
  }
}
