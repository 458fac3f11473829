package dev.loopwright.passes.size;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import org.junit.jupiter.api.Test;

/** The last resorts, which only a program of megabytes could reach past the splitting. */
class RefusalsTest {
  private static final Span AT = new SourceFile("huge.11l", null, "x").span(0, 1);

  @Test
  void aMethodMustFitInAClassFile() {
    assertThatCode(() -> Refusals.checkLength(AT, 60_000)).doesNotThrowAnyException();
    assertThatThrownBy(() -> Refusals.checkLength(AT, 65_536))
        .hasMessage("this is too large to translate in one piece");
  }

  @Test
  void theConstantsMustFitInTheirPool() {
    assertThatCode(() -> Refusals.checkPool(AT, 60_000)).doesNotThrowAnyException();
    assertThatThrownBy(() -> Refusals.checkPool(AT, 65_536))
        .hasMessageStartingWith("there are too many functions");
  }
}
