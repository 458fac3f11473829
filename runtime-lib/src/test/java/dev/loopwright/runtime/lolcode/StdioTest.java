package dev.loopwright.runtime.lolcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.loopwright.runtime.ProgramError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StdioTest {
  @Test
  void writesWhereReadingStopped(@TempDir Path folder) throws IOException {
    Path path = Files.writeString(folder.resolve("menu"), "tuna fish");
    Stdio file = Stdio.open(path.toString(), "r+");
    assertThat(file.luk(5)).isEqualTo("tuna ");
    file.scribbel("d");
    assertThat(file.luk(9)).isEqualTo("ish");
    file.close();
    assertThat(path).hasContent("tuna dish");
  }

  @Test
  void appendsOrTruncatesByMode(@TempDir Path folder) throws IOException {
    Path path = Files.writeString(folder.resolve("menu"), "tuna\r\n");
    Stdio file = Stdio.open(path.toString(), "a+");
    file.scribbel("\nmilk");
    file.agein();
    assertThat(file.lines()).containsExactly("tuna", "", "milk");
    file.close();

    Stdio.open(path.toString(), "w").close();
    assertThat(path).isEmptyFile();
  }

  @Test
  void neverCutsACharacter(@TempDir Path folder) throws IOException {
    Stdio file = Stdio.open(Files.writeString(folder.resolve("menu"), "\u20ac5").toString(), "r");
    assertThat(file.luk(1)).isEqualTo("\u20ac");
    assertThat(file.luk(1)).isEqualTo("5");
    assertThat(file.luk(1)).isEmpty();
    file.close();
  }

  @Test
  void aFileThatDidNotOpenCannotBeRead(@TempDir Path folder) {
    Stdio file = Stdio.open(folder.resolve("missing").toString(), "r");
    assertThat(file.diaf()).isTrue();
    assertThatThrownBy(() -> file.luk(1))
        .isInstanceOf(ProgramError.class)
        .hasMessageContaining("not open");
  }
}
