package dev.loopwright.java.layout;

import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a file, closed up where JavaPoet spreads out what a person would not. */
public final class Compaction {
  /** A field or an enum constant that takes one line. */
  private static final Pattern SHORT_MEMBER =
      Pattern.compile(" +((public|private|static) [^(={]*(=.*)?;|[A-Z][\\w\\\\]*,?)");

  /** Text with type arguments, and with no literal or comment that a break could damage. */
  private static final Pattern GENERIC_TYPE = Pattern.compile("[^\"'/<*]*\\w<[^\"'/]*");

  private final List<String> lines = new ArrayList<>();
  private final List<@Nullable Span> origins = new ArrayList<>();

  Compaction() {}

  public String text() {
    return String.join("\n", lines) + "\n";
  }

  /** For each line, the place in the source that it comes from. */
  public List<@Nullable Span> origins() {
    return origins;
  }

  void add(String line, @Nullable Span origin) {
    String text = line.strip();
    if (text.equals("*/")
        && last(1).strip().equals("/**")
        && last(1).length() + last(0).strip().length() + 2 <= LineBreaker.WIDTH) {
      String only = removeLast().strip().substring(1);
      lines.set(lines.size() - 1, last(0) + only + " */");
    } else if (text.equals("}")
        && last(0).endsWith("{")
        && !last(0).contains("//")
        && last(0).length() < LineBreaker.WIDTH) {
      lines.set(lines.size() - 1, last(0) + "}");
    } else {
      if (lines.size() > 2
          && last(0).isEmpty()
          && SHORT_MEMBER.matcher(line).matches()
          && SHORT_MEMBER.matcher(last(1)).matches()) {
        removeLast();
      }
      int indent = line.length() - line.stripLeading().length();
      for (String part :
          line.length() > LineBreaker.WIDTH && GENERIC_TYPE.matcher(line).matches()
              ? cutAtCommas(line, indent)
              : List.of(line)) {
        lines.add(part);
        origins.add(origin);
      }
    }
  }

  /** JavaPoet breaks a heading between its parameters, but never inside a type. */
  private static List<String> cutAtCommas(String line, int indent) {
    List<String> parts = new ArrayList<>();
    for (String part : line.split("(?<=,) ", -1)) {
      if (!parts.isEmpty()
          && parts.get(parts.size() - 1).length() + 1 + part.length() <= LineBreaker.WIDTH) {
        parts.set(parts.size() - 1, parts.get(parts.size() - 1) + " " + part);
      } else {
        parts.add(parts.isEmpty() ? part : " ".repeat(indent + 4 * LineBreaker.INDENT) + part);
      }
    }
    return parts;
  }

  private String last(int back) {
    return lines.get(lines.size() - 1 - back);
  }

  private String removeLast() {
    origins.remove(origins.size() - 1);
    return lines.remove(lines.size() - 1);
  }
}
