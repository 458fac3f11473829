package dev.loopwright.api;

import static dev.loopwright.support.Escapes.printable;

/** Lays a diagnostic out for a terminal. */
final class Excerpt {
  /** How much of a very long line is shown on each side of the fault. */
  private static final int REACH = 80;

  private Excerpt() {}

  static String render(Diagnostic diagnostic) {
    Location at = diagnostic.location();
    StringBuilder out = new StringBuilder(printable(diagnostic.toString())).append('\n');
    String margin = " ".repeat(Integer.toString(at.line()).length() + 2);
    String line = at.source().line(at.line());
    if (!line.isBlank()) {
      int[] characters = line.codePoints().toArray();
      int start = Math.min(at.column() - 1, characters.length);
      int from = start > REACH ? start - REACH / 2 : 0;
      int to = Math.min(characters.length, start + REACH);
      int end = at.endLine() == at.line() ? Math.min(at.endColumn() - 1, to) : to;
      String before = (from > 0 ? "..." : "") + slice(characters, from, start);
      String after = slice(characters, start, to) + (to < characters.length ? "..." : "");
      out.append(' ').append(at.line()).append(" | ").append(before).append(after).append('\n');
      out.append(margin).append("| ").append(" ".repeat(width(before)));
      out.append("^".repeat(Math.max(1, width(slice(characters, start, end))))).append('\n');
    }
    for (String note : diagnostic.notes()) {
      out.append(margin).append("= ").append(printable(note)).append('\n');
    }
    return out.toString();
  }

  private static String slice(int[] characters, int from, int to) {
    return printable(new String(characters, from, Math.max(0, to - from)));
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
