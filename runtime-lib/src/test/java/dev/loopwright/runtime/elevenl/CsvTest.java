package dev.loopwright.runtime.elevenl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CsvTest {
  @Provide
  Arbitrary<List<List<String>>> tables() {
    return Arbitraries.strings()
        .withChars("a,;\"\r\n é\uFEFF")
        .ofMaxLength(4)
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .list()
        .ofMaxSize(4);
  }

  @Property(seed = "1", tries = 200)
  void readsWhatItWrote(@ForAll("tables") List<List<String>> rows, @ForAll boolean isWide)
      throws IOException {
    Path file = Files.createTempFile("table", ".csv");
    String encoding = isWide ? "utf-16" : "utf-8-sig";
    try {
      rows.forEach(new CsvWriter(TextFile.create(file.toString()), encoding, ';')::writeRow);
      assertThat(Csv.read(file.toString(), encoding, ';')).isEqualTo(rows);
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void readsWhatSpreadsheetsSave() {
    assertThat(Csv.parse("\uFEFF\"a\",b\r\n\"two\r\nlines\",\"\"\"\"\r\n\r\n,\r5\" disk,x", ','))
        .containsExactly(
            List.of("a", "b"),
            List.of("two\r\nlines", "\""),
            List.of("", ""),
            List.of("5\" disk", "x"));
  }

  @Test
  void namesTheLineOfAnOpenQuote() {
    assertThatThrownBy(() -> Csv.parse("a\n\"b\nc", ','))
        .isInstanceOf(ValueError.class)
        .hasMessageContaining("line 2");
  }

  @Test
  void refusesAnotherEncodingUnlessItIsNamed(@TempDir Path folder) throws IOException {
    String name = Files.write(folder.resolve("old.csv"), new byte[] {(byte) 0xE9}).toString();
    assertThatThrownBy(() -> Csv.read(name, "utf-8", ','))
        .hasMessageContaining("name its encoding");
    assertThat(Csv.read(name, "cp1252", ',')).containsExactly(List.of("é"));
  }
}
