package dev.loopwright.explain;

import dev.loopwright.explain.Syntax.Piece;
import dev.loopwright.explain.Syntax.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Text for a terminal of a given width, with or without colour. */
final class Screen {
  private final StringBuilder text = new StringBuilder();
  private final int width;
  private final boolean colour;

  Screen(int width, boolean colour) {
    this.width = width;
    this.colour = colour;
  }

  int width() {
    return width;
  }

  void line(String line) {
    text.append(line.stripTrailing()).append('\n');
  }

  /** Wraps prose behind a margin. */
  void paragraph(String margin, List<Piece> pieces) {
    for (List<Piece> line : wrap(pieces, width - Text.width(margin), 0)) {
      line(faint(margin) + paint(line, 0));
    }
  }

  /** Prose in which what stands between backquotes is code. */
  static List<Piece> prose(String text) {
    List<Piece> pieces = new ArrayList<>();
    for (String part : text.split("(?=`)|(?<=`)", -1)) {
      boolean inCode = pieces.size() % 4 == 2;
      pieces.add(new Piece(Text.visible(part), inCode ? Style.KEYWORD : Style.PLAIN));
    }
    return pieces;
  }

  String faint(String plain) {
    return styled(plain, "2");
  }

  String bold(String plain) {
    return styled(plain, "1");
  }

  /** The pieces, padded with spaces to a width. */
  String paint(List<Piece> pieces, int columns) {
    StringBuilder painted = new StringBuilder();
    for (Piece piece : pieces) {
      painted.append(styled(piece.text(), codeOf(piece.style())));
    }
    return painted + " ".repeat(Math.max(0, columns - widthOf(pieces)));
  }

  private static String codeOf(Style style) {
    return switch (style) {
      case COMMENT -> "2";
      case STRING -> "32";
      case KEYWORD -> "35";
      case NUMBER -> "36";
      case PLAIN -> "";
    };
  }

  private String styled(String plain, String code) {
    return colour && !code.isEmpty() && !plain.isBlank()
        ? "\033[" + code + "m" + plain + "\033[0m"
        : plain;
  }

  static int widthOf(List<Piece> pieces) {
    return pieces.stream().mapToInt(piece -> Text.width(piece.text())).sum();
  }

  /** Breaks pieces into lines, at a space if one is near, and indents all but the first. */
  static List<List<Piece>> wrap(List<Piece> pieces, int columns, int indent) {
    String whole = pieces.stream().map(Piece::text).collect(Collectors.joining()).stripTrailing();
    List<List<Piece>> lines = new ArrayList<>();
    int start = 0;
    do {
      int margin = lines.isEmpty() ? 0 : Math.min(indent, columns / 2);
      int end = breakAfter(whole, start, columns - margin);
      List<Piece> line = new ArrayList<>(List.of(new Piece(" ".repeat(margin), Style.PLAIN)));
      line.addAll(slice(pieces, start, end));
      lines.add(line);
      start = whole.startsWith(" ", end) ? end + 1 : end;
    } while (start < whole.length());
    return lines;
  }

  private static int breakAfter(String text, int start, int columns) {
    int end = start;
    int lastSpace = -1;
    for (int used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      if (text.charAt(end) == ' ' && used > columns / 2) {
        lastSpace = end;
      }
      used += Text.width(text.codePointAt(end));
      if (used > columns && end > start) {
        return lastSpace < 0 ? end : lastSpace;
      }
    }
    return end;
  }

  private static List<Piece> slice(List<Piece> pieces, int start, int end) {
    List<Piece> slice = new ArrayList<>();
    int offset = 0;
    for (Piece piece : pieces) {
      int from = Math.max(0, start - offset);
      int to = Math.min(piece.text().length(), end - offset);
      if (from < to) {
        slice.add(new Piece(piece.text().substring(from, to), piece.style()));
      }
      offset += piece.text().length();
    }
    return slice;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
