package dev.loopwright.lsp;

import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.nio.file.Path;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** Our places in the protocol's terms: lines from 0, and columns in UTF-16 units. */
final class Positions {
  private Positions() {}

  static Position of(SourceFile file, int offset) {
    return new Position(file.lineAt(offset) - 1, offset - file.lineStart(offset));
  }

  static Range of(Span span) {
    return new Range(of(span.file(), span.start()), of(span.file(), span.end()));
  }

  /** What stands before the cursor on its line. */
  static String lineUpTo(SourceFile file, Position position) {
    int line = position.getLine() + 1;
    String text = line <= file.lineAt(file.text().length()) ? file.line(line) : "";
    return text.substring(0, Math.min(text.length(), position.getCharacter()));
  }

  /** A cursor just after a name is still on it. */
  static boolean touches(Span span, Position position) {
    Range range = of(span);
    return !isBefore(position, range.getStart()) && !isBefore(range.getEnd(), position);
  }

  private static boolean isBefore(Position first, Position second) {
    return first.getLine() == second.getLine()
        ? first.getCharacter() < second.getCharacter()
        : first.getLine() < second.getLine();
  }

  static @Nullable String uriOf(SourceFile file) {
    Path path = file.path();
    return path == null ? null : path.toAbsolutePath().normalize().toUri().toString();
  }
}
