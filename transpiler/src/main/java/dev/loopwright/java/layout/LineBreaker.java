package dev.loopwright.java.layout;

import dev.loopwright.java.layout.Piece.Group;
import dev.loopwright.java.layout.Piece.Stretch;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Breaks lines into rows that fit, outermost groups first. */
final class LineBreaker {
  static final int WIDTH = 100;
  static final int INDENT = 2;
  private static final int CONTINUATION = 4;
  private static final int DEEPEST_CONTINUATION = 48;

  /** A list whose items are all this short fills its lines, like a table. */
  private static final int SHORT_ITEM = 36;

  private final List<Row> rows;
  private final @Nullable Span origin;
  private final int deepest;
  private Row row;
  private int indent;

  private LineBreaker(List<Row> rows, int indent, @Nullable Span origin) {
    this.rows = rows;
    this.origin = origin;
    this.indent = indent;
    deepest = Math.max(indent + CONTINUATION, DEEPEST_CONTINUATION);
    row = new Row(indent, origin);
    rows.add(row);
  }

  /** Adds the rows of some lines. The first already holds some text of this width. */
  static void addRows(List<Line> lines, int margin, int taken, List<Row> rows) {
    for (Line line : lines) {
      if (line instanceof Line.Code code) {
        LineBreaker breaker = new LineBreaker(rows, margin + INDENT * code.depth(), code.origin());
        breaker.row.end += rows.size() == 1 ? taken : 0;
        breaker.write(code.content(), 0);
      } else {
        comment((Line.Comment) line, margin, rows);
      }
    }
  }

  private static void comment(Line.Comment comment, int margin, List<Row> rows) {
    String text = comment.text().isEmpty() ? "" : " " + comment.text();
    Row last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
    if (comment.trailing()
        && last != null
        && !last.tokens.isEmpty()
        && last.end + (" //" + text).length() <= WIDTH) {
      last.add(" //" + text);
      return;
    }
    int indent = margin + INDENT * comment.depth();
    for (String part : wrapped(text, WIDTH - indent - "//".length())) {
      rows.add(new Row(indent, comment.origin()));
      rows.get(rows.size() - 1).add("//" + part);
    }
  }

  /** Prose cut before spaces, so that each part fits where that is possible. */
  static List<String> wrapped(String text, int room) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (text.length() - start > room) {
      int cut = text.lastIndexOf(' ', start + room);
      cut = cut > start ? cut : text.indexOf(' ', start + 1);
      if (cut < 0) {
        break;
      }
      parts.add(text.substring(start, cut));
      start = cut;
    }
    parts.add(text.substring(start));
    return parts;
  }

  /**
   * @param tail the width of what must follow on the same line
   */
  private void write(Group group, int tail) {
    List<Stretch> stretches = group.stretches();
    int next = Math.min(indent + CONTINUATION, deepest);
    boolean whole = fits(group.width() + tail);
    Style style = group.style();
    boolean opensLine = false;
    if (!whole && style == Style.LIST) {
      boolean fitsBelow = next + group.width() + tail <= WIDTH;
      whole = !fitsBelow && endsInPlace(stretches);
      opensLine = !whole;
      style = fitsBelow || hasShortItems(stretches, next) ? Style.FILLED : Style.STACKED;
    }
    for (int i = 0; i < stretches.size(); i++) {
      Stretch stretch = stretches.get(i);
      int after = i == stretches.size() - 1 ? tail : 0;
      if (i > 0 && !whole && ((opensLine && i == 1) || breaksBefore(stretch, style, next, after))) {
        newLine(next);
      } else {
        row.add(stretch.gap());
      }
      write(stretch, after);
    }
  }

  private boolean breaksBefore(Stretch stretch, Style style, int next, int tail) {
    if (style == Style.STACKED) {
      return true;
    }
    int gap = stretch.gap().length();
    if (fits(gap + stretch.width() + tail) || row.end + gap <= next) {
      return false;
    }
    return style == Style.FILLED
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
    if (!(piece instanceof Group || piece instanceof Piece.Body)) {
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

  private void write(Stretch stretch, int tail) {
    List<Piece> pieces = stretch.pieces();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (piece instanceof Piece.Text text) {
        row.add(text.text());
      } else if (piece instanceof Piece.Name name) {
        row.add(name.type(), name.width());
      } else if (piece instanceof Group group) {
        write(group, head(pieces, i + 1, tail));
      } else if (piece instanceof Piece.Body body) {
        addRows(body.lines(), indent, 0, rows);
        newLine(indent);
      } else if (fits(1 + untilLastResort(pieces, i + 1, tail))) {
        row.add(" ");
      } else {
        row = new Row(indent + 2 * CONTINUATION, origin);
        rows.add(row);
      }
    }
  }

  private static int untilLastResort(List<Piece> pieces, int from, int tail) {
    int next = from;
    while (next < pieces.size() && !(pieces.get(next) instanceof Piece.LastResort)) {
      next++;
    }
    return head(pieces.subList(0, next), from, next == pieces.size() ? tail : 0);
  }

  private boolean fits(int width) {
    return row.end + width <= WIDTH;
  }

  private void newLine(int newIndent) {
    indent = newIndent;
    row = new Row(indent, origin);
    rows.add(row);
  }
}
