package dev.loopwright.explain;

import dev.loopwright.explain.trace.Trace;
import java.util.ArrayList;
import java.util.List;

/** The cells of a loop's table, as both views word them. */
record Table(Trace.LoopTable loop, boolean prints, boolean jumps) {
  private static final int LONGEST_OUTPUT = 80;

  static Table of(Trace.LoopTable loop) {
    List<Trace.Row> rows = loop.runs().stream().flatMap(run -> run.rows().stream()).toList();
    return new Table(
        loop,
        rows.stream().anyMatch(row -> !row.output().isEmpty()),
        rows.stream().anyMatch(row -> !row.jump().isEmpty()));
  }

  List<String> headings() {
    return cells("pass", loop.variables(), "output", "cut short by");
  }

  List<String> cells(Trace.Row row) {
    List<String> values =
        loop.variables().stream().map(name -> row.values().getOrDefault(name, "")).toList();
    String output =
        row.output().endsWith("\n") && row.output().length() > 1
            ? row.output().substring(0, row.output().length() - 1)
            : row.output();
    if (output.length() > LONGEST_OUTPUT) {
      output = output.substring(0, LONGEST_OUTPUT) + "…";
    }
    return cells(row.title(), values, Text.oneLine(output), row.jump().replace("`", ""));
  }

  private List<String> cells(String title, List<String> values, String output, String jump) {
    List<String> cells = new ArrayList<>(List.of(title));
    cells.addAll(values);
    if (prints) {
      cells.add(output);
    }
    if (jumps) {
      cells.add(jump);
    }
    return cells.stream().map(Text::visible).toList();
  }

  /** How a run ended, and which run it is if there are several. */
  String endingOf(int run) {
    String which = loop.runs().size() == 1 ? "" : "Run " + (run + 1) + ": ";
    return which + loop.runs().get(run).ending();
  }
}
