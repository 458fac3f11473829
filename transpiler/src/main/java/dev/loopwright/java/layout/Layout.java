package dev.loopwright.java.layout;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns JavaPoet's marked output into final lines, and notes where each came from. */
public final class Layout {
  /** A field or an enum constant that takes one line. */
  private static final Pattern SHORT_MEMBER =
      Pattern.compile(" +((public|private) [^(={]*(=.*)?;|[A-Z][\\w\\\\]*,?)");

  private final List<String> lines = new ArrayList<>();
  private final List<@Nullable Span> origins = new ArrayList<>();

  /**
   * @param spans the spans that origin marks refer to, by number
   */
  public Layout(String marked, List<Span> spans) {
    MarkedLine.split(marked, spans).forEach(line -> add(line, 0));
  }

  public String text() {
    return String.join("\n", lines) + "\n";
  }

  /** For each line, the place in the source that it comes from. */
  public List<@Nullable Span> origins() {
    return origins;
  }

  /**
   * @param shift how much further in than JavaPoet put it the line belongs
   */
  private void add(MarkedLine line, int shift) {
    String text = line.text();
    String margin = " ".repeat(line.indent() + shift);
    if (text.indexOf(Marks.OF_PREVIOUS) == 0) {
      origins.set(origins.size() - 1, line.origin());
    } else if (text.indexOf(Marks.TRAILING) == 0) {
      if (!appendToLast(" " + text.substring(1))) {
        comment(margin + "//", text.substring("///".length()), line.origin());
      }
    } else if (text.startsWith("//")) {
      comment(margin + "//", text.substring("//".length()), line.origin());
    } else if (text.startsWith("* ")) {
      comment(margin + "*", text.substring("*".length()), line.origin());
    } else if (!(text.equals("*/") && joinJavadoc()) && !(text.equals("}") && closeEmpty())) {
      code(line, shift);
    }
  }

  private void code(MarkedLine line, int shift) {
    Iterator<List<MarkedLine>> bodies = line.bodies().iterator();
    for (String part : LineBreaker.lines(line.indent() + shift, line.text())) {
      if (part.endsWith(String.valueOf(Marks.BODY))) {
        put(part.substring(0, part.length() - 1), line.origin());
        int indent = part.length() - part.stripLeading().length();
        bodies.next().forEach(inner -> add(inner, indent - line.indent()));
      } else {
        closeGapBefore(part);
        put(part, line.origin());
      }
    }
  }

  private void comment(String prefix, String text, @Nullable Span origin) {
    int room = LineBreaker.WIDTH - prefix.length();
    int start = 0;
    while (text.length() - start > room) {
      int cut = text.lastIndexOf(' ', start + room);
      cut = cut > start ? cut : text.indexOf(' ', start + 1);
      if (cut < 0) {
        break;
      }
      put(prefix + text.substring(start, cut), origin);
      start = cut;
    }
    put(prefix + text.substring(start), origin);
  }

  /** Puts a Javadoc comment of one line on one line. */
  private boolean joinJavadoc() {
    String joined = last(1) + last(0).strip().substring(1) + " */";
    if (!last(1).strip().equals("/**") || joined.length() > LineBreaker.WIDTH) {
      return false;
    }
    removeLast();
    lines.set(lines.size() - 1, joined);
    return true;
  }

  /** Closes a method or class with nothing in it on the line that opens it. */
  private boolean closeEmpty() {
    return last(0).endsWith("{") && !last(0).contains("//") && appendToLast("}");
  }

  /** JavaPoet sets every member apart, where a person lists short fields together. */
  private void closeGapBefore(String line) {
    if (lines.size() > 2
        && last(0).isEmpty()
        && SHORT_MEMBER.matcher(line).matches()
        && SHORT_MEMBER.matcher(last(1)).matches()) {
      removeLast();
    }
  }

  private boolean appendToLast(String text) {
    boolean fits = !last(0).isEmpty() && last(0).length() + text.length() <= LineBreaker.WIDTH;
    if (fits) {
      lines.set(lines.size() - 1, last(0) + text);
    }
    return fits;
  }

  private String last(int back) {
    return lines.get(lines.size() - 1 - back);
  }

  private void put(String line, @Nullable Span origin) {
    lines.add(line.stripTrailing());
    origins.add(origin);
  }

  private void removeLast() {
    lines.remove(lines.size() - 1);
    origins.remove(origins.size() - 1);
  }
}
