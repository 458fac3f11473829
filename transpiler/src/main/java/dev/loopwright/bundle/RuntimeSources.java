package dev.loopwright.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The runtime's source files, which the build copies into this jar. */
final class RuntimeSources {
  static final String ROOT = "dev.loopwright.runtime";

  private static final Pattern QUALIFIED =
      Pattern.compile("dev\\.loopwright\\.runtime\\.((?:[a-z]+\\.)?[A-Z]\\w*)");
  private static final Pattern SIMPLE = Pattern.compile("\\b[A-Z][a-z]\\w*");

  private RuntimeSources() {}

  /** The text of each file that the code names, or that one of those names in turn. */
  static Map<String, String> neededBy(String code) {
    Map<String, String> files = new TreeMap<>();
    Set<String> tried = new HashSet<>();
    Deque<String> wanted = new ArrayDeque<>(qualifiedIn(code));
    while (!wanted.isEmpty()) {
      String name = wanted.remove();
      String text = tried.add(name) ? read(name) : null;
      if (text != null) {
        files.put(name, text);
        String uncommented = text.replaceAll("(?s)/\\*.*?\\*/", "");
        wanted.addAll(qualifiedIn(uncommented));
        SIMPLE
            .matcher(uncommented)
            .results()
            .forEach(
                sibling -> wanted.add(name.substring(0, name.indexOf('.') + 1) + sibling.group()));
      }
    }
    return files;
  }

  private static List<String> qualifiedIn(String code) {
    return QUALIFIED.matcher(code).results().map(match -> match.group(1)).toList();
  }

  private static @Nullable String read(String name) {
    try (InputStream in =
        RuntimeSources.class.getResourceAsStream(
            "/dev/loopwright/runtime-sources/" + name.replace('.', '/') + ".java")) {
      // The annotations about null would be one more thing to need.
      return in == null
          ? null
          : new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .replace("\r", "")
              .replaceAll(
                  "import org\\.jspecify.*| extends @Nullable Object|@Nullable\\s*|(?m)^ *@Effect\\([^)]*\\)\\n",
                  "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
