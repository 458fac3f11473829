package dev.loopwright.java.layout;

import dev.loopwright.java.layout.Piece.Group;
import dev.loopwright.java.layout.Piece.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Breaks one long line at its marks, outermost groups first. */
final class LineBreaker {
  static final int WIDTH = 100;

  private static final int CONTINUATION = 4;
  private static final int DEEPEST_CONTINUATION = 48;

  /** A list whose items are all this short fills its lines, like a table. */
  private static final int SHORT_ITEM = 36;

  /** Text with type arguments, and with no literal or comment that a break could damage. */
  private static final Pattern GENERIC_TYPE = Pattern.compile("[^\"'/<]*\\w<[^\"'/]*");

  private final List<String> lines = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private final int deepest;
  private int indent;

  private LineBreaker(int indent) {
    this.indent = indent;
    this.deepest = Math.max(indent + CONTINUATION, DEEPEST_CONTINUATION);
    line.append(" ".repeat(indent));
  }

  /** The lines. One after which a lambda's statements belong ends in {@link Marks#BODY}. */
  static List<String> lines(int indent, String marked) {
    LineBreaker breaker = new LineBreaker(indent);
    if (breaker.writeIfShort(marked)) {
      return List.of(breaker.line.toString());
    }
    breaker.write(Piece.parse(marked), 0);
    breaker.lines.add(breaker.line.toString());
    return breaker.lines;
  }

  /** Most lines fit, and are spared the parsing of their groups. */
  private boolean writeIfShort(String marked) {
    for (int i = 0; i < marked.length(); i++) {
      char unit = marked.charAt(i);
      if (unit >= ' ' || unit == Marks.SPACE) {
        line.append(unit == Marks.SPACE ? ' ' : unit);
      }
      if (unit == Marks.BODY || line.length() > WIDTH) {
        line.setLength(indent);
        return false;
      }
    }
    return true;
  }

  /**
   * @param tail the width of what must follow on the same line
   */
  private void write(Group group, int tail) {
    List<Stretch> stretches = group.stretches();
    int next = Math.min(indent + CONTINUATION, deepest);
    boolean whole = fits(group.width() + tail);
    char style = group.style();
    boolean opensLine = false;
    if (!whole && style == Marks.LIST) {
      boolean fitsBelow = next + group.width() + tail <= WIDTH;
      whole = !fitsBelow && endsInPlace(stretches);
      opensLine = !whole;
      style = fitsBelow || hasShortItems(stretches, next) ? Marks.FILLED : Marks.STACKED;
    }
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = stretches.get(i);
      int after = i == stretches.size() - 1 ? tail : 0;
      if (i > 0 && !whole && ((opensLine && i == 1) || breaksBefore(stretch, style, next, after))) {
        newLine(next);
      } else {
        line.append(stretch.gap());
      }
      write(stretch, after);
    }
  }

  private void write(Stretch stretch, int tail) {
    List<Piece> pieces = stretch.pieces();
    for (int i = 0; i < pieces.size(); i++) {
      if (pieces.get(i) instanceof Piece.Text text) {
        write(text.text(), head(pieces, i + 1, tail));
      } else if (pieces.get(i) instanceof Group group) {
        write(group, head(pieces, i + 1, tail));
      } else {
        line.append(Marks.BODY);
        newLine(indent);
      }
    }
  }

  /** JavaPoet writes types without marks, so one that is too long is broken at its commas. */
  private void write(String text, int tail) {
    if (fits(text.length() + tail) || !GENERIC_TYPE.matcher(text).matches()) {
      line.append(text);
      return;
    }
    String[] parts = text.split("(?<=,) ", -1);
    line.append(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      if (fits(1 + parts[i].length() + (i == parts.length - 1 ? tail : 0))) {
        line.append(' ');
      } else {
        lines.add(line.toString());
        line.setLength(0);
        line.append(" ".repeat(indent + 2 * CONTINUATION));
      }
      line.append(parts[i]);
    }
  }

  private boolean breaksBefore(Stretch stretch, char style, int next, int tail) {
    if (style == Marks.STACKED) {
      return true;
    }
    int gap = stretch.gap().length();
    if (fits(gap + stretch.width() + tail) || line.length() + gap <= next) {
      return false;
    }
    return style == Marks.FILLED
        || next + stretch.width() + tail <= WIDTH
        || !fits(gap + head(stretch.pieces(), 0, tail));
  }

  /** Whether a list can leave all breaking to its only item, or to a lambda that ends it. */
  private boolean endsInPlace(List<Stretch> stretches) {
    Stretch last = stretches.get(stretches.size() - 1);
    boolean endsInBody = last.pieces().stream().anyMatch(Piece.Body.class::isInstance);
    if (stretches.size() > 2 && !endsInBody) {
      return false;
    }
    int width = last.gap().length() + head(last.pieces(), 0, Piece.ENDLESS);
    for (Stretch stretch : stretches.subList(0, stretches.size() - 1)) {
      width = Math.min(Piece.ENDLESS, width + stretch.gap().length() + stretch.width());
    }
    return fits(width);
  }

  private static boolean hasShortItems(List<Stretch> stretches, int next) {
    // The first may be long, as a format is before its values.
    return stretches.size() > 3
        && next + stretches.get(1).width() < WIDTH
        && stretches.stream().skip(2).allMatch(item -> item.width() <= SHORT_ITEM);
  }

  /** The width from a piece on to the first good place for a break, or else with the tail. */
  private static int head(List<Piece> pieces, int from, int tail) {
    if (from == pieces.size()) {
      return tail;
    }
    Piece piece = pieces.get(from);
    if (piece instanceof Piece.Text) {
      return piece.width() + head(pieces, from + 1, tail);
    }
    if (!(piece instanceof Group group)) {
      return 0;
    }
    Stretch first = group.stretches().get(0);
    if (group.stretches().size() == 1) {
      return head(first.pieces(), 0, head(pieces, from + 1, tail));
    }
    return first.width() < Piece.ENDLESS ? first.width() : head(first.pieces(), 0, 0);
  }

  private boolean fits(int width) {
    return line.length() + width <= WIDTH;
  }

  private void newLine(int newIndent) {
    lines.add(line.toString());
    indent = newIndent;
    line.setLength(0);
    line.append(" ".repeat(indent));
  }
}
