package dev.loopwright.java;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns JavaPoet's marked output into final lines, and notes where each came from. */
final class Layout {
  private final List<Span> spans;
  private final List<String> lines = new ArrayList<>();
  private final List<@Nullable Span> origins = new ArrayList<>();

  /**
   * @param spans the spans that origin marks refer to, by number
   */
  Layout(String marked, List<Span> spans) {
    this.spans = spans;
    for (String line : marked.split("\n", -1)) {
      add(line);
    }
    while (lines.get(lines.size() - 1).isEmpty()) {
      removeLast();
    }
  }

  String text() {
    return String.join("\n", lines) + "\n";
  }

  List<@Nullable Span> origins() {
    return origins;
  }

  private void add(String marked) {
    String line = asciiOnly(marked);
    Span origin = null;
    for (int start = line.indexOf(Marks.ORIGIN); start >= 0; start = line.indexOf(Marks.ORIGIN)) {
      int end = line.indexOf(Marks.ORIGIN, start + 1);
      origin = spans.get(Integer.parseInt(line.substring(start + 1, end)));
      line = line.substring(0, start) + line.substring(end + 1);
    }
    if (line.indexOf(Marks.OF_PREVIOUS) >= 0) {
      origins.set(origins.size() - 1, origin);
    } else if (line.indexOf(Marks.TRAILING) >= 0) {
      trailing(line.replace(String.valueOf(Marks.TRAILING), ""), origin);
    } else if (line.stripLeading().startsWith("//")) {
      comment(line, "//", origin);
    } else if (line.stripLeading().startsWith("* ")) {
      comment(line, "*", origin);
    } else if (!line.strip().equals("*/") || !joinJavadoc()) {
      for (String part : LineBreaker.lines(line)) {
        put(part.stripTrailing(), origin);
      }
    }
  }

  /** Only identifiers still have other characters. */
  private static String asciiOnly(String line) {
    if (JavaText.isAscii(line)) {
      return line;
    }
    StringBuilder ascii = new StringBuilder();
    for (char unit : line.toCharArray()) {
      ascii.append(unit > '~' ? JavaText.unicode(unit) : String.valueOf(unit));
    }
    return ascii.toString();
  }

  private void trailing(String comment, @Nullable Span origin) {
    int last = lines.size() - 1;
    String joined = lines.get(last) + " " + comment.strip();
    if (!lines.get(last).isEmpty() && joined.length() <= LineBreaker.WIDTH) {
      lines.set(last, joined);
    } else {
      comment(comment, "//", origin);
    }
  }

  private void comment(String line, String marker, @Nullable Span origin) {
    String prefix = line.substring(0, line.indexOf(marker) + marker.length());
    int start = prefix.length();
    while (prefix.length() + line.length() - start > LineBreaker.WIDTH) {
      int cut = line.lastIndexOf(' ', start + LineBreaker.WIDTH - prefix.length());
      cut = cut > start ? cut : line.indexOf(' ', start + 1);
      if (cut < 0) {
        break;
      }
      put(prefix + line.substring(start, cut), origin);
      start = cut;
    }
    put((prefix + line.substring(start)).stripTrailing(), origin);
  }

  /** Puts a Javadoc comment of one line on one line. */
  private boolean joinJavadoc() {
    int first = lines.size() - 2;
    String joined = lines.get(first) + lines.get(first + 1).strip().substring(1) + " */";
    if (!lines.get(first).strip().equals("/**") || joined.length() > LineBreaker.WIDTH) {
      return false;
    }
    removeLast();
    lines.set(first, joined);
    return true;
  }

  private void put(String line, @Nullable Span origin) {
    lines.add(line);
    origins.add(origin);
  }

  private void removeLast() {
    lines.remove(lines.size() - 1);
    origins.remove(origins.size() - 1);
  }
}
