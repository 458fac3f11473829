package dev.loopwright.explain;

import dev.loopwright.explain.Syntax.Piece;
import dev.loopwright.explain.Syntax.Style;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Draws a listing in two columns, with each loop's note under it. */
final class SideBySide {
  private static final String DIVIDER = " │ ";

  private final Listing listing;
  private final Screen screen;
  private final int digits;
  private final int left;
  private final int right;

  SideBySide(Listing listing, Screen screen) {
    this.listing = listing;
    this.screen = screen;
    digits = Integer.toString(Math.max(listing.source.size(), listing.java.size())).length();
    int room = screen.width() - 2 * (digits + 2) - DIVIDER.length();
    int sourceNeeds = Math.max(Text.width(listing.sourceName), longest(listing.source));
    left = Math.min(sourceNeeds, Math.max(room * 2 / 5, room - longest(listing.java)));
    right = room - left;
  }

  private static int longest(List<List<Piece>> lines) {
    return lines.stream().mapToInt(Screen::widthOf).max().orElse(0);
  }

  void draw() {
    row(0, name(listing.sourceName), 0, name(listing.javaName));
    int rule = Math.min(right, longest(listing.java)) + digits + 3;
    screen.line(screen.faint("─".repeat(left + digits + 3) + "┼" + "─".repeat(rule)));
    Map<Integer, Deque<Listing.Loop>> endingInRow = new HashMap<>();
    for (Listing.Loop loop : listing.notes) {
      endingInRow.computeIfAbsent(listing.lastRowOf(loop), row -> new ArrayDeque<>()).push(loop);
    }
    for (int i = 0; i < listing.rows.size(); i++) {
      Alignment.Row row = listing.rows.get(i);
      List<Piece> source = row.source() == 0 ? List.of() : listing.source.get(row.source() - 1);
      row(row.source(), source, row.java(), row.java() == 0 ? List.of() : javaOf(i));
      endingInRow.getOrDefault(i, new ArrayDeque<>()).forEach(this::note);
    }
  }

  private static List<Piece> name(String name) {
    return List.of(new Piece(name, Style.PLAIN));
  }

  /** A Java line that could not stand near its source says where that is. */
  private List<Piece> javaOf(int row) {
    int line = listing.rows.get(row).java();
    List<Piece> pieces = new ArrayList<>(listing.java.get(line - 1));
    int origin = listing.originOf(line);
    if (origin > 0
        && origin != listing.rows.get(row).source()
        && listing.saysSomething(line)
        && origin != listing.originOf(line - 1)
        && origin != listing.originOf(Math.min(line + 1, listing.java.size()))) {
      pieces.add(new Piece("  ← line " + origin, Style.COMMENT));
    }
    return pieces;
  }

  private void row(int sourceLine, List<Piece> source, int javaLine, List<Piece> java) {
    List<List<Piece>> lefts = Screen.wrap(source, left, hangingIndent(source));
    List<List<Piece>> rights = Screen.wrap(java, right, hangingIndent(java));
    for (int i = 0; i < Math.max(lefts.size(), rights.size()); i++) {
      screen.line(
          number(i == 0 ? sourceLine : 0)
              + screen.paint(i < lefts.size() ? lefts.get(i) : List.of(), left)
              + screen.faint(DIVIDER)
              + number(i == 0 ? javaLine : 0)
              + screen.paint(i < rights.size() ? rights.get(i) : List.of(), 0));
    }
  }

  private static int hangingIndent(List<Piece> line) {
    return line.isEmpty() ? 0 : Text.indentOf(line.get(0).text()) + 4;
  }

  private String number(int line) {
    String number = line == 0 ? "" : Integer.toString(line);
    return " ".repeat(digits - number.length()) + screen.faint(number) + "  ";
  }

  private void note(Listing.Loop loop) {
    List<Piece> pieces = new ArrayList<>(List.of(new Piece(loop.title() + ": ", Style.NUMBER)));
    pieces.addAll(Screen.prose(loop.note()));
    screen.paragraph(" ".repeat(digits) + "┃ ", pieces);
  }
}
