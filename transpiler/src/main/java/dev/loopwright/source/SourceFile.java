package dev.loopwright.source;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The decoded text of one file, in which every line ends with a line feed alone. */
public final class SourceFile {
  private final String name;
  private final @Nullable Path path;
  private final String text;
  private final int[] lineStarts;

  /**
   * @param name what messages call the file
   * @param path where it lies, or null for text that came from no file
   */
  public SourceFile(String name, @Nullable Path path, String text) {

    this.name = name;
    this.path = path;
    this.text = text;
    this.lineStarts = lineStartsOf(text);
  }

  private static int[] lineStartsOf(String text) {
    int[] starts = new int[16];
    int count = 1;
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, count * 2);
      }
      starts[count++] = end + 1;
    }
    return Arrays.copyOf(starts, count);
  }

  public String name() {
    return name;
  }

  public @Nullable Path path() {
    return path;
  }

  public String text() {
    return text;
  }

  public Span span(int start, int end) {
    int first = Math.max(0, Math.min(start, text.length()));
    return new Span(this, first, Math.max(first, Math.min(end, text.length())));
  }

  /** The line, counted from 1, that holds the character at this offset. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset at which the line that holds this one starts. */
  public int lineStart(int offset) {
    return lineStarts[lineAt(offset) - 1];
  }

  /** The column, counted from 1 in code points, of the character at this offset. */
  public int columnAt(int offset) {
    return text.codePointCount(lineStart(offset), offset) + 1;
  }

  /** The text of a line, counted from 1, without its line end. */
  public String line(int line) {
    int end = line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    return text.substring(lineStarts[line - 1], end);
  }
}
