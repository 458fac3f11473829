package dev.loopwright.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.loopwright.source.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each name in a dialect's tables of built-ins can be offered for a misspelt one. */
class VocabularyTest {
  private static final Path DIALECTS = Path.of("src/main/java/dev/loopwright/dialect");
  private static final Pattern CASE = Pattern.compile("case ((?:\"[^\"]*\",?\\s*)+)->");
  private static final Pattern NAME = Pattern.compile("\"([a-z][a-z0-9_:]*[a-z0-9])\"");

  @ParameterizedTest
  @CsvSource({
    "elevenl, library, os fs csv json time push length",
    "nougaro, rules/Builtins.java, esrever",
    "lodge, rules/Builtins.java, ''"
  })
  void theVocabularyIsComplete(String dialect, String tables, String unwanted) throws IOException {
    String vocabulary = Files.readString(DIALECTS.resolve(dialect + "/messages/Vocabulary.java"));
    List<String> names = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(DIALECTS.resolve(dialect).resolve(tables))) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        CASE.matcher(Files.readString(file))
            .results()
            .flatMap(labels -> NAME.matcher(labels.group(1)).results())
            .forEach(name -> names.add(name.group(1)));
      }
    }
    assertThat(names).isNotEmpty().isSubsetOf(Spelling.words(vocabulary + " " + unwanted));
  }
}
