package dev.loopwright.runtime.common;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloatTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1",
        "-0.0",
        "100.0",
        "0.0001",
        "1e-05",
        "1000000000000000.0",
        "1e+16",
        "2e+23",
        "5e-324",
        "0.30000000000000004",
        "1.7976931348623157e+308"
      })
  void spellsAFloatAsPythonDoes(String spelling) {
    assertThat(FloatText.of(Double.parseDouble(spelling))).isEqualTo(spelling);
  }

  @Property(seed = "1")
  void everySpellingReadsBack(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    Assume.that(Double.isFinite(number));
    assertThat(Double.parseDouble(FloatText.of(number))).isEqualTo(number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1", "-0.0", "33554450.0", "1e-45", "3.4028235e+38"})
  void spellsThirtyTwoBitsWithTheFewestDigits(String spelling) {
    assertThat(FloatText.of(Float.parseFloat(spelling))).isEqualTo(spelling);
  }
}
