package dev.loopwright.explain;

import dev.loopwright.explain.Syntax.Piece;
import dev.loopwright.explain.Syntax.Style;
import dev.loopwright.explain.trace.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Draws a trace for a terminal: each loop's table, then the output and the end. */
record TraceTables(Listing listing, Trace trace, Screen screen) {
  private static final String MARGIN = "  ";
  private static final int GAP = 2;

  /** How many rows and lines of output a cut trace shows at each end. */
  private static final int ENDS = 4;

  private static final int LONGEST_CUT_LINE = 300;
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
      List<String> lines = text.lines().toList();
      drawEach(
          lines.size(),
          ENDS,
          "lines",
          i -> {
            String line = lines.get(i);
            boolean tooLong = trace.cut() && line.length() > LONGEST_CUT_LINE;
            screen.paragraph(
                MARGIN,
                plain(
                    Text.visible(tooLong ? line.substring(0, LONGEST_CUT_LINE) + "…" : line),
                    Style.PLAIN));
          });
    }
  }

  private void draw(Table table) {
    int[] widths = fit(table);
    if (table.hasRows()) {
      row(table.headings(), widths, Style.COMMENT);
    }
    List<Trace.Run> runs = table.loop().runs();
    drawEach(
        runs.size(),
        1,
        "runs",
        i -> {
          table
              .titleOf(i)
              .ifPresent(title -> screen.paragraph(MARGIN + "┌ ", plain(title, Style.COMMENT)));
          List<Trace.Row> rows = runs.get(i).rows();
          drawEach(
              rows.size(),
              ENDS,
              "passes",
              pass -> row(table.cells(rows.get(pass)), widths, Style.PLAIN));
          screen.paragraph(MARGIN + "└ ", Screen.prose(runs.get(i).ending()));
        });
  }

  /**
   * Of a trace that was cut, the middle is left out, or an endless loop would flood the terminal.
   */
  private void drawEach(int count, int ends, String things, IntConsumer draw) {
    if (!trace.cut() || count <= 3 * ends) {
      IntStream.range(0, count).forEach(draw);
      return;
    }
    IntStream.range(0, ends).forEach(draw);
    screen.paragraph(MARGIN, plain("… " + (count - 2 * ends) + " more " + things, Style.COMMENT));
    IntStream.range(count - ends, count).forEach(draw);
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
