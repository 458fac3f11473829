package dev.loopwright.explain;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The programs of one name, and the text beside them.
 *
 * @param path their path from the top of the site, with slashes and without an extension
 * @param programs by the path of each one's page
 */
record Lesson(String path, Heading heading, Map<String, Explanation> programs) {
  /** A title and some paragraphs. */
  record Heading(String title, List<String> paragraphs) {
    /** Reads a text whose first line may be {@code # Title}; otherwise the name gives the title. */
    static Heading of(String name, String text) {
      String plain = text.replace("\r", "").replace("\uFEFF", "").strip();
      String[] parts = plain.split("\n", 2);
      boolean titled = plain.startsWith("# ");
      String rest = !titled ? plain : parts.length > 1 ? parts[1] : "";
      return new Heading(
          Text.visible(titled ? parts[0].substring(2).strip() : name),
          Stream.of(rest.split("\n\\s*\n"))
              .map(each -> each.strip().replace('\n', ' '))
              .filter(each -> !each.isEmpty())
              .toList());
    }
  }

  /** The page that has them side by side. No dialect has its extension. */
  String comparisonPage() {
    return path + ".all.html";
  }

  boolean isCompared() {
    return programs.size() > 1;
  }

  /** The page to go on to from another lesson: in the same dialect, if there is one. */
  String pageAfter(String other) {
    String ending = other.substring(other.lastIndexOf('.', other.lastIndexOf('.') - 1));
    if (programs.containsKey(path + ending)) {
      return path + ending;
    }
    return isCompared() ? comparisonPage() : programs.keySet().iterator().next();
  }
}
