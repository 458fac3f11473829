package dev.loopwright.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class JavaCompilationTest {
  @Test
  void aLimitOfTheJvmIsToldWithItsLine() {
    String text = "class Big {\n  String text = \"" + "x".repeat(70_000) + "\";\n}\n";
    assertThatThrownBy(() -> JavaCompilation.compile("Big", text))
        .isInstanceOfSatisfying(
            TooLargeException.class, refusal -> assertThat(refusal.javaLine()).isEqualTo(2));
  }

  @Test
  void anyOtherRefusalShowsTheJavaAtFault() {
    assertThatThrownBy(() -> JavaCompilation.compile("Bad", "class Bad {\n  int n = true;\n}\n"))
        .isExactlyInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("line 2", "int n = true;");
  }
}
