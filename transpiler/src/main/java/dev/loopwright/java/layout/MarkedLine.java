package dev.loopwright.java.layout;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line as the writers left it, whole even where lambdas interrupt it.
 *
 * @param text without its indentation and its origin mark
 * @param bodies the lines that belong at each of its {@link Marks#BODY} marks
 */
record MarkedLine(int indent, String text, @Nullable Span origin, List<List<MarkedLine>> bodies) {

  /**
   * @param spans the spans that origin marks refer to, by number
   */
  static List<MarkedLine> split(String marked, List<Span> spans) {
    List<MarkedLine> lines = new ArrayList<>();
    readInto(lines, marked.lines().iterator(), spans);
    return lines;
  }

  /** Reads to the end of a body, and returns the text that follows it. */
  private static String readInto(List<MarkedLine> lines, Iterator<String> raw, List<Span> spans) {
    while (raw.hasNext()) {
      String line = raw.next();
      String text = line.stripLeading();
      if (text.indexOf(Marks.AFTER_BODY) == 0) {
        return text.substring(1);
      }
      int indent = line.length() - text.length();
      List<List<MarkedLine>> bodies = new ArrayList<>();
      while (text.endsWith(String.valueOf(Marks.BODY))) {
        List<MarkedLine> body = new ArrayList<>();
        bodies.add(body);
        text += readInto(body, raw, spans);
      }
      Span origin = null;
      for (int at = text.indexOf(Marks.ORIGIN); at >= 0; at = text.indexOf(Marks.ORIGIN)) {
        int end = text.indexOf(Marks.ORIGIN, at + 1);
        origin = spans.get(Integer.parseInt(text.substring(at + 1, end)));
        text = text.substring(0, at) + text.substring(end + 1);
      }
      lines.add(new MarkedLine(indent, text, origin, bodies));
    }
    return "";
  }
}
