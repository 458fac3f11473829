package dev.loopwright.explain;

import dev.loopwright.explain.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

  boolean hasRows() {
    return loop.runs().stream().anyMatch(run -> !run.rows().isEmpty());
  }

  /** Which run it is, or nothing if it is the only one. */
  Optional<String> titleOf(int run) {
    String occasion = Text.visible(loop.runs().get(run).occasion());
    String title = "Run " + (run + 1) + (occasion.isEmpty() ? "" : ", with " + occasion);
    return loop.runs().size() == 1 ? Optional.empty() : Optional.of(title);
  }
}
