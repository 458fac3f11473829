package dev.loopwright.source;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A stretch of a file, in UTF-16 offsets; the end is exclusive. */
public record Span(SourceFile file, int start, int end) {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern TOO_LONG = Pattern.compile("(?s)^(.{40}).{4,}");

  public int line() {
    return file.lineAt(start);
  }

  public int column() {
    return file.columnAt(start);
  }

  public int lastLine() {
    return file.lineAt(Math.max(start, end - 1));
  }

  public String text() {
    return file.text().substring(start, end);
  }

  /** Its text as a sentence quotes it: on one line, between backquotes, and cut if it is long. */
  public String quoted() {
    String line = SPACES.matcher(text().strip()).replaceAll(" ").replace('`', '\'');
    return "`" + TOO_LONG.matcher(line).replaceFirst("$1...") + "`";
  }

  /** From the start of this span to the end of a later one. */
  public Span to(Span last) {
    return last.file == file ? new Span(file, start, Math.max(end, last.end)) : this;
  }

  // Written out because a record's own versions cost start-up time, and spans are map keys.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span span
        && span.file == file
        && span.start == start
        && span.end == end;
  }

  @Override
  public int hashCode() {
    return start * 31 + end;
  }
}
