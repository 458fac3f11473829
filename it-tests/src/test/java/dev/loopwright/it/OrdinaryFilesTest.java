package dev.loopwright.it;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as editors, shells and operating systems leave them. */
class OrdinaryFilesTest {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String MARK = Character.toString(0xFEFF);

  /** A program of each dialect, with an indented block and an accent. */
  enum Sample {
    LODGE("lodge", "loop for int i to 2\n    print(\"Ié\")\n;\n", "Ié\nIé\n"),
    ELEVEN_L("11l", "L(INDEX) 2\n    print(‘Ié ’(INDEX + 0.5))\n", "Ié 0.5\nIé 1.5\n"),
    NOUGARO("noug", "for i = 0 to 2 then\n    print(\"Ié\")\nend\n", "Ié\nIé\n"),
    MASTERMIND("mmi", "// Déjà vu.\ndrain 2 {\n    output 'I';\n}\n", "II"),
    LOLCODE(
        "lol",
        "HAI 1.2\nIM IN YR L UPPIN YR N TIL BOTH SAEM N AN 2\n"
            + "    VISIBLE \"Ié \" 0.5\nIM OUTTA YR L\nKTHXBYE\n",
        "Ié 0.50\nIé 0.50\n");

    final String extension;
    final String text;
    final String output;

    Sample(String extension, String text, String output) {
      this.extension = extension;
      this.text = text;
      this.output = output;
    }
  }

  @TempDir Path work;

  private Outcome run(String name, byte[] content) throws IOException {
    return Outcome.of("run", Files.write(work.resolve(name), content));
  }

  @ParameterizedTest
  @EnumSource
  void everyWayOfSavingRuns(Sample sample) throws IOException {
    String text = sample.text;
    Map<String, byte[]> ways = new LinkedHashMap<>();
    ways.put("a byte-order mark", (MARK + text).getBytes(UTF_8));
    ways.put("UTF-16", text.getBytes(UTF_16));
    ways.put("Notepad's UTF-16", (MARK + text.replace("\n", "\r\n")).getBytes(UTF_16LE));
    ways.put("UTF-16 without a mark", text.getBytes(UTF_16LE));
    ways.put("CR", text.replace('\n', '\r').getBytes(UTF_8));
    ways.put("tabs", text.replace("    ", "\t").getBytes(UTF_8));
    ways.put("trailing spaces", text.replace("\n", " \t\n").getBytes(UTF_8));
    ways.put("blank lines", ("\n" + text.replace("\n", "\n\n  \n")).getBytes(UTF_8));
    ways.put("no last newline", text.strip().getBytes(UTF_8));
    ways.put("a #! line", ("#!/usr/bin/env -S loopwright run\n" + text).getBytes(UTF_8));
    for (Map.Entry<String, byte[]> way : ways.entrySet()) {
      Outcome outcome = run("saved." + sample.extension, way.getValue());
      // lci's own tests have LOLCODE repeat UTF-8's mark in its output.

      assertThat(outcome.err() + outcome.out()).as(way.getKey()).isEqualTo(sample.output);
    }
  }

  @ParameterizedTest
  @EnumSource
  void windows1252RunsWithAWarningUnlessNamed(Sample sample) throws IOException {
    String name = "OLD." + sample.extension.toUpperCase(Locale.ROOT);
    Outcome guessed = run(name, sample.text.getBytes(WINDOWS));
    assertThat(guessed.success()).isEqualTo(sample.output);
    assertThat(guessed.err()).contains("warning: ", "Windows-1252");
    Outcome named = Outcome.of("run", "--encoding", "cp1252", work.resolve(name));
    assertThat(named.err() + named.out()).isEqualTo(sample.output);
  }

  @ParameterizedTest
  @EnumSource
  void theLocaleChangesNothing(Sample sample) throws IOException {
    Path file = Files.writeString(work.resolve("initial." + sample.extension), sample.text);
    String java = Outcome.of("emit", file).success();
    Locale former = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(Outcome.of("emit", file).success()).isEqualTo(java);
      assertThat(Outcome.of("run", file).success()).isEqualTo(sample.output);
    } finally {
      Locale.setDefault(former);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aWordProcessorsChangesAreNamed(Sample sample) throws IOException {
    Map<String, String> causes =
        Map.of(
            sample.text.replaceFirst("[\"'‘]I", "“I").replace('’', '”'),
            "curly quote",
            sample.text.replaceFirst("[\"'‘]I", "â€˜I").replaceFirst("[\"'’]", "â€™"),
            "opened as Windows-1252",
            sample.text.replace("    ", Character.toString(0x200B)),
            "special space U+200B",
            sample.text.replaceFirst(" 2", " –2"),
            "dash");
    for (Map.Entry<String, String> cause : causes.entrySet()) {
      assertThat(run("pasted." + sample.extension, cause.getKey().getBytes(UTF_8)).failure(1))
          .containsOnlyOnce("error:")
          .contains(cause.getValue());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"my program", "99 bottles", "list", "a.b"})
  void anyFileNameWillDo(String stem) throws IOException {
    assertThat(run(stem + ".11l", "V words = [‘a’]\nprint(words)".getBytes(UTF_8)).success())
        .isEqualTo("[a]\n");
  }

  @Test
  void aShebangLineStillCounts() throws IOException {
    assertThat(run("a.11l", "#!/bin/x\r\nprint(typo)".getBytes(UTF_8)).failure(1))
        .contains("a.11l:2:7");
  }

  @Test
  void anAmbiguousFileIsRefusedWithTheLine() throws IOException {
    ByteArrayOutputStream mixed = new ByteArrayOutputStream();
    mixed.writeBytes("print(‘a’)\n".getBytes(UTF_8));
    mixed.writeBytes("print(\"é\")\n".getBytes(WINDOWS));
    assertThat(run("a.11l", mixed.toByteArray()).failure(1)).contains("line 2", "another encoding");
    assertThat(run("b.11l", "\n\"あ、\"".getBytes(Charset.forName("Shift_JIS"))).failure(1))
        .contains("line 2", "name its encoding");
  }

  @Test
  void whatIsNoProgramIsRefusedInOneLine() throws IOException {
    assertThat(run("zip.lol", new byte[] {'P', 'K', 3, 4, 20, 0, 0, 0, -8}).failure(1))
        .hasLineCount(1)
        .contains("zip.lol", "binary");
    assertThat(run("word.lol", "{\\rtf1 HAI}".getBytes(UTF_8)).failure(1)).contains("plain text");
    assertThat(run("huge.lol", " ".repeat((16 << 20) + 1).getBytes(UTF_8)).failure(1))
        .hasLineCount(1)
        .contains("huge.lol", "16 MB");
  }

  @Test
  void endlessRecursionIsRefusedButDeepRecursionRuns() throws IOException {
    String depth = "F depth(Int n) -> Int\n   R I n == 0 {0} E 1 + depth(n - 1)\nprint(depth(%d))";
    assertThat(run("deep.11l", depth.formatted(100_000).getBytes(UTF_8)).success())
        .isEqualTo("100000\n");
    assertThat(run("endless.11l", depth.formatted(-1).getBytes(UTF_8)).failure(1))
        .contains("endless.11l:2: error: ", "recursion")
        .hasLineCount(2);
  }
}
