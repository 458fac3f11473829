package dev.loopwright.explain;

import dev.loopwright.explain.Syntax.Piece;
import dev.loopwright.explain.Syntax.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The page's grid of source, Java and notes. The markup has one side after the other, which is the
 * order for selecting text, for a screen reader and on a phone; each line names its row.
 */
final class PageListing {
  /** Some browsers lay out no more rows in one grid. */
  private static final int MOST_GRID_ROWS = 9_000;

  /** The outermost loops that follow one another, each with the loops inside it. */
  private final List<List<Listing.Loop>> nests = new ArrayList<>();

  private final Map<Integer, List<Listing.Loop>> startingOnLine = new HashMap<>();
  private final Listing listing;
  private final Html html;

  /** The grid has a row of headings first, and a spare row after each nest, for long notes. */
  private final int[] gridRow;

  PageListing(Listing listing, Html html) {
    this.listing = listing;
    this.html = html;
    Set<Integer> spareAfter = new HashSet<>();
    int nestEnd = -1;
    for (Listing.Loop loop : listing.notes) {
      if (listing.firstRowOf(loop) > nestEnd) {
        nests.add(new ArrayList<>());
      }
      nestEnd = Math.max(nestEnd, listing.lastRowOf(loop));
      nests.get(nests.size() - 1).add(loop);
    }
    listing.loops.forEach(
        loop ->
            startingOnLine.computeIfAbsent(loop.at().line(), line -> new ArrayList<>()).add(loop));
    nests.forEach(nest -> spareAfter.add(lastRowOf(nest)));
    gridRow = new int[listing.rows.size() + 1];
    gridRow[0] = 2;
    for (int row = 1; row < gridRow.length; row++) {
      gridRow[row] = gridRow[row - 1] + (spareAfter.contains(row - 1) ? 2 : 1);
    }
  }

  private int lastRowOf(List<Listing.Loop> nest) {
    return nest.stream().mapToInt(listing::lastRowOf).max().orElseThrow();
  }

  void write() {
    int end = gridRow[listing.rows.size()];
    String layout = end > MOST_GRID_ROWS ? "" : nests.isEmpty() ? " grid" : " grid annotated";
    String shares = "--source:" + share(listing.source) + "fr;--java:" + share(listing.java) + "fr";
    html.open("div", "class", "listing" + layout, "style", shares + ";--end:" + (end + 1));
    writeSource();
    writeJava();
    html.close("div");
  }

  /** A side's part of the width follows its longer lines, but not one that is far longer. */
  private static int share(List<List<Piece>> lines) {
    int[] widths = lines.stream().mapToInt(Screen::widthOf).sorted().toArray();
    int typical = widths.length == 0 ? 0 : widths[widths.length * 9 / 10];
    return Math.min(100, Math.max(30, typical)) + 8;
  }

  /** One side under the other, for a page that has several listings. */
  void writeStacked() {
    html.open("div", "class", "listing");
    writeSource();
    writeJava();
    html.close("div");
  }

  private void writeSource() {
    html.open("section", "class", "source", "aria-label", "Source");
    html.element("h2", listing.sourceName);
    Map<Integer, List<Listing.Loop>> nestEndingInRow = new HashMap<>();
    nests.forEach(nest -> nestEndingInRow.put(lastRowOf(nest), nest));
    for (int row = 0; row < listing.rows.size(); row++) {
      int line = listing.rows.get(row).source();
      if (line > 0) {
        openLine(row, line, line, 0, listing.source.get(line - 1));
        for (Listing.Loop loop : startingOnLine.getOrDefault(line, List.of())) {
          html.element("span", "", "class", "badge", "data-loop", loop.number());
        }
        html.close("div");
      }
      Optional.ofNullable(nestEndingInRow.get(row)).ifPresent(this::writeNotes);
    }
    html.close("section");
  }

  void writeJava() {
    html.open("section", "class", "java", "aria-label", "Java").element("h2", listing.javaName);
    for (int row = 0; row < listing.rows.size(); row++) {
      int line = listing.rows.get(row).java();
      if (line > 0) {
        openLine(
            row, line, listing.originOf(line), listing.columnOf(line), listing.java.get(line - 1));
        html.close("div");
      }
    }
    html.close("section");
  }

  private void openLine(int row, int number, int origin, int column, List<Piece> pieces) {
    int indent = pieces.isEmpty() ? 0 : Math.min(20, Text.indentOf(pieces.get(0).text()));
    String style = "--row:" + gridRow[row] + ";--indent:" + indent;
    html.trusted("\n");
    html.open(
        "div",
        "class",
        "line",
        "data-number",
        number,
        "data-origin",
        origin,
        "data-column",
        column,
        "style",
        style);
    html.open("code");
    for (Piece piece : pieces) {
      if (piece.style() == Style.PLAIN) {
        html.text(piece.text());
      } else {
        html.element("span", piece.text(), "class", piece.style().name().toLowerCase(Locale.ROOT));
      }
    }
    html.close("code");
  }

  private void writeNotes(List<Listing.Loop> nest) {
    String rows = gridRow[listing.firstRowOf(nest.get(0))] + "/" + gridRow[lastRowOf(nest) + 1];
    html.open("aside", "style", "--row:" + rows);
    writeEachNote(nest);
    html.close("aside");
  }

  void writeEachNote(List<Listing.Loop> loops) {
    for (Listing.Loop loop : loops) {
      int first = loop.at().line();
      int last = loop.number() == 0 ? first : loop.at().endLine();
      html.open(
          "p",
          "class",
          loop.number() == 0 ? "note variable" : "note",
          "tabindex",
          0,
          "data-first",
          first,
          "data-last",
          last);
      if (loop.number() > 0) {
        html.element("span", "", "class", "badge", "data-loop", loop.number());
      }
      html.prose(loop.note()).close("p");
    }
  }
}
