package dev.loopwright.runtime.lolcode;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumeralsTest {
  @Test
  void aNumbarIsRoundedToSixDecimalsAndCutToTwo() {
    Random random = new Random(1);
    for (int i = 0; i < 10_000; i++) {
      float value =
          (float) (random.nextInt(100_000) / 100.0 * Math.pow(10, random.nextInt(12) - 3));
      BigDecimal rounded = new BigDecimal(value).setScale(6, RoundingMode.HALF_EVEN);
      assertThat(Numerals.format(value))
          .isEqualTo(rounded.setScale(2, RoundingMode.DOWN).toPlainString());
    }
  }

  @Test
  void aSmallNegativeNumbarKeepsItsSign() {
    assertThat(Numerals.format(-0.001f)).isEqualTo("-0.00");
  }
}
