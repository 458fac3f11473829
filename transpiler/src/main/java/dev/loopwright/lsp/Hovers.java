package dev.loopwright.lsp;

import dev.loopwright.java.JavaSource;
import dev.loopwright.source.Span;
import java.util.List;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** What the editor shows under the pointer: a name's types, or a loop's note and Java. */
final class Hovers {
  private static final int MOST_LINES_OF_JAVA = 25;

  private Hovers() {}

  static @Nullable Hover at(Analysis analysis, Position position) {
    Symbol symbol = analysis.symbolAt(position);
    JavaSource java = analysis.java();
    if (symbol != null && !symbol.types.isEmpty()) {
      return markdown("```\n" + String.join("\n", symbol.types) + "\n```");
    } else if (java == null) {
      return null;
    }
    return java.loops().stream()
        .filter(note -> note.place().file() == analysis.file())
        .filter(note -> note.place().line() == position.getLine() + 1)
        .findFirst()
        .map(note -> markdown(String.join(" ", note.sentences()) + javaOf(note.place(), java)))
        .orElse(null);
  }

  /** From the first line that came from the loop to the brace that closes the last one. */
  private static String javaOf(Span loop, JavaSource java) {
    List<String> lines = java.text().lines().toList();
    int first = -1;
    int end = 0;
    for (int line = 0; line < java.origins().size(); line++) {
      Span origin = java.origins().get(line);
      if (origin != null && origin.file() == loop.file() && origin.line() == loop.line()) {
        first = first < 0 ? line : first;
        end = line + 1;
      }
    }
    if (first < 0) {
      return "";
    }
    String indent = lines.get(first).replaceFirst("\\S.*", "");
    while (end < lines.size()
        && (lines.get(end).isEmpty()
            || lines.get(end).startsWith(indent + " ")
            || lines.get(end).startsWith(indent + "}"))) {
      end++;
    }
    String shown =
        String.join("\n", lines.subList(first, Math.min(end, first + MOST_LINES_OF_JAVA)));
    return "\n\n```java\n"
        + shown.stripTrailing().stripIndent()
        + (end - first > MOST_LINES_OF_JAVA ? "\n..." : "")
        + "\n```";
  }

  private static Hover markdown(String text) {
    return new Hover(new MarkupContent(MarkupKind.MARKDOWN, text));
  }
}
