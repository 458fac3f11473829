package dev.loopwright.frontend.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackslashEscapesTest {
  private static BackslashEscapes strict() {
    return new BackslashEscapes("n\\", "\n\\").withCode('x', 2, 2).withCode('U', 8, 8).withNames();
  }

  private static String decode(BackslashEscapes escapes, String written) {
    return escapes.decode(new SourceFile("test", null, written).span(0, written.length()));
  }

  @Test
  void lettersCodesAndNamesStandForCharacters() {
    assertThat(decode(strict(), "a\\n\\\\n\\x414\\U0001F600\\N{DIGIT ONE}"))
        .isEqualTo("a\n\\nA4😀1");
  }

  @Test
  void aLenientDialectKeepsWhatItDoesNotKnow() {
    assertThat(decode(strict().withThoseOfC().lenient(), "\\q\\1011\\0a\\\nb"))
        .isEqualTo("qA1\0ab");
  }

  @ParameterizedTest
  @CsvSource({
    "ab\\qc,       \\q,         is not an escape",
    "\\x4g,        \\x4,        needs 2 hexadecimal digits",
    "\\U00110000,  \\U00110000, is not the code of a character",
    "\\N{NO SUCH}, \\N{NO SUCH}, no Unicode character has this name",
    "a\\Nb,        \\N,         expected the name of a character"
  })
  void aFaultPointsAtItsEscape(String written, String blamed, String message) {
    Problem problem =
        catchThrowableOfType(Rejection.class, () -> decode(strict(), written)).problem();
    assertThat(problem.span().text()).isEqualTo(blamed);
    assertThat(problem.message()).contains(message);
  }
}
