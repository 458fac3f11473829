package dev.loopwright.lsp;

import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * The one stretch in which two texts of a file differ, for carrying places from one to the next.
 */
final class TextChange {
  private final SourceFile before;
  private final SourceFile after;
  private final int start;

  /** Where the stretch ends in the earlier text. */
  private final int end;

  private final int growth;

  TextChange(SourceFile before, SourceFile after) {
    this.before = before;
    this.after = after;
    String was = before.text();
    String is = after.text();
    growth = is.length() - was.length();
    int same = 0;
    while (same < Math.min(was.length(), is.length()) && was.charAt(same) == is.charAt(same)) {
      same++;
    }
    start = same;
    int last = was.length();
    while (Math.min(last, last + growth) > start
        && was.charAt(last - 1) == is.charAt(last + growth - 1)) {
      last--;
    }
    end = last;
  }

  /** Where a name stands now; null if the change touched it. */
  @Nullable Span moved(Span name) {
    if (name.file() != before) {
      return name;
    }
    int at = name.start() >= end ? name.start() + growth : name.start();
    Span place = after.span(at, at + name.end() - name.start());
    return Words.find(name.text(), place, at);
  }

  /** The line that the end of a line of the earlier text is on now. */
  int movedLine(SourceFile file, int line) {
    if (file != before || line < before.lineAt(start)) {
      return line;
    }
    int lastChanged = after.lineAt(end + growth);
    return Math.max(lastChanged, line + lastChanged - before.lineAt(end));
  }
}
