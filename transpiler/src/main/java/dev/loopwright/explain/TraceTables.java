package dev.loopwright.explain;

import dev.loopwright.explain.Syntax.Piece;
import dev.loopwright.explain.Syntax.Style;
import dev.loopwright.explain.trace.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Draws a trace for a terminal: each loop's table, then the output and the end. */
record TraceTables(Listing listing, Trace trace, Screen screen) {
  private static final String MARGIN = "  ";
  private static final int GAP = 2;
  private static final int NARROWEST_COLUMN = 3;

  void draw() {
    for (Listing.Loop loop : listing.loops) {
      screen.line("");
      screen.line(screen.bold(loop.title()));
      Trace.LoopTable table = trace.loops().get(loop.place());
      if (table == null) {
        screen.paragraph(MARGIN, Screen.prose("The trace did not reach it."));
      } else {
        draw(Table.of(table));
      }
    }
    section("Output", trace.output());
    section("Errors", trace.errors());
    screen.line("");
    screen.paragraph("", Screen.prose(trace.ending()));
  }

  private void section(String title, String text) {
    if (!text.isEmpty()) {
      screen.line("");
      screen.line(screen.bold(title));
      text.lines()
          .forEach(line -> screen.paragraph(MARGIN, plain(Text.visible(line), Style.PLAIN)));
    }
  }

  private void draw(Table table) {
    int[] widths = fit(table);
    if (table.hasRows()) {
      row(table.headings(), widths, Style.COMMENT);
    }
    List<Trace.Run> runs = table.loop().runs();
    for (int i = 0; i < runs.size(); i++) {
      table
          .titleOf(i)
          .ifPresent(title -> screen.paragraph(MARGIN + "┌ ", plain(title, Style.COMMENT)));
      runs.get(i).rows().forEach(row -> row(table.cells(row), widths, Style.PLAIN));
      screen.paragraph(MARGIN + "└ ", Screen.prose(runs.get(i).ending()));
    }
  }

  /** Narrows the widest columns until the table fits. Their cells wrap. */
  private int[] fit(Table table) {
    int[] widths = table.headings().stream().mapToInt(Text::width).toArray();
    for (Trace.Run run : table.loop().runs()) {
      for (Trace.Row row : run.rows()) {
        List<String> cells = table.cells(row);
        Arrays.setAll(widths, i -> Math.max(widths[i], Text.width(cells.get(i))));
      }
    }
    int room = screen.width() - MARGIN.length() - GAP * (widths.length - 1);
    int cap = Arrays.stream(widths).max().orElse(0);
    while (Arrays.stream(widths).sum() > room && --cap >= NARROWEST_COLUMN) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.min(widths[i], cap);
      }
    }
    return widths;
  }

  private void row(List<String> cells, int[] widths, Style style) {
    List<List<List<Piece>>> columns = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      columns.add(Screen.wrap(plain(cells.get(i), style), widths[i], 0));
    }
    int height = columns.stream().mapToInt(List::size).max().orElse(0);
    for (int y = 0; y < height; y++) {
      StringBuilder line = new StringBuilder(MARGIN);
      for (int i = 0; i < widths.length; i++) {
        List<List<Piece>> cell = columns.get(i);
        line.append(screen.paint(y < cell.size() ? cell.get(y) : List.of(), widths[i] + GAP));
      }
      screen.line(line.toString());
    }
  }

  private static List<Piece> plain(String text, Style style) {
    return List.of(new Piece(text, style));
  }
}
