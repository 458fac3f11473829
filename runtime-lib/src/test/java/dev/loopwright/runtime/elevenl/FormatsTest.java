package dev.loopwright.runtime.elevenl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  @ParameterizedTest
  @CsvSource({
    "2.0, 2",
    "0.1, 0.1",
    "-0.0, 0",
    "0.6666666666667, 0.666666667",
    "1e9, 1000000000",
    "1.5e10, 1.5e10",
    "4.9418451112e-8, 4.941845111e-8",
    "-Infinity, -inf"
  })
  void aFloatHasAtMostNineDecimals(double value, String text) {
    assertThat(Values.text(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "#., 2.5",
    "#5, '  2.5'",
    "#<5|, '2.5  |'",
    "#05, 002.5",
    "#.2, 2.50",
    "#3.1, '  2.5'",
    "#.0, 3",
    "###., #2.5",
    "#4., ' 2.5.'"
  })
  void aFieldsWidthIsThatBeforeThePoint(String template, String text) {
    assertThat(Formats.format(template, 2.5)).isEqualTo(text);
  }

  @Test
  void fieldsAndArgumentsMustMatch() {
    assertThatThrownBy(() -> Formats.format("#. #.", 1)).hasMessageContaining("more fields");
    assertThatThrownBy(() -> Formats.format("#.", 1, 2)).hasMessageContaining("fewer fields");
  }
}
