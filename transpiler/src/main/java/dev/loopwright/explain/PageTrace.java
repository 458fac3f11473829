package dev.loopwright.explain;

import dev.loopwright.explain.trace.Trace;
import dev.loopwright.support.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The page's parts for a trace: the tables, the output, and the controls for stepping. */
record PageTrace(Listing listing, Trace trace, Html html) {
  void writeTables() {
    html.open("section", "id", "trace").element("h2", "What happened");
    html.element("p", trace.ending(), "id", "ending").open("div", "class", "cards");
    for (Listing.Loop loop : listing.loops) {
      html.open("article").open("h3");
      html.element("span", "", "class", "badge", "data-loop", loop.number());
      html.text("Loop on line " + loop.at().line()).close("h3");
      Trace.LoopTable table = trace.loops().get(loop.place());
      if (table == null) {
        html.element("p", "The trace did not reach it.");
      } else {
        write(Table.of(table));
      }
      html.close("article");
    }
    writeText("Output", trace.output());
    writeText("Errors", trace.errors());
    html.close("div").close("section");
  }

  private void write(Table table) {
    html.open("div", "class", "scroller", "tabindex", 0).open("table");
    if (table.hasRows()) {
      html.open("thead").open("tr");
      table.headings().forEach(heading -> html.element("th", heading, "scope", "col"));
      html.close("tr").close("thead");
    }
    int columns = table.headings().size();
    List<Trace.Run> runs = table.loop().runs();
    for (int i = 0; i < runs.size(); i++) {
      html.open("tbody");
      table
          .titleOf(i)
          .ifPresent(
              title ->
                  html.open("tr", "class", "run")
                      .element("td", title, "colspan", columns)
                      .close("tr"));
      for (Trace.Row row : runs.get(i).rows()) {
        html.trusted("\n").open("tr", "data-first", row.firstStep(), "data-last", row.lastStep());
        table.cells(row).forEach(cell -> html.element("td", cell));
        html.close("tr");
      }
      html.open("tr", "class", "ending").open("td", "colspan", columns);
      html.prose(runs.get(i).ending()).close("td").close("tr").close("tbody");
    }
    html.close("table").close("div");
  }

  private void writeText(String title, String text) {
    if (!text.isEmpty()) {
      html.open("article").element("h3", title).open("div", "class", "scroller", "tabindex", 0);
      html.element("pre", "\n" + Text.visibleLines(text)).close("div").close("article");
    }
  }

  void writeStepper() {
    html.open("footer", "id", "stepper").open("div", "class", "controls");
    html.element("button", "← Back", "id", "back").element("button", "Step →", "id", "forward");
    int last = trace.steps().size() - 1;
    html.open(
        "input", "id", "position", "type", "range", "max", last, "value", 0, "aria-label", "Step");
    html.element("p", "", "id", "event", "aria-live", "polite").close("div");
    html.open("div").element("h3", "Variables").element("dl", "", "id", "variables").close("div");
    html.open("div").element("h3", "Output so far").element("pre", "", "id", "printed");
    html.close("div").close("footer");
    html.open("script", "type", "application/json", "id", "steps").trusted(steps()).close("script");
  }

  /** Each step has its line, its event, its variables, and what was printed since the last. */
  private String steps() {
    List<String> steps = new ArrayList<>();
    int printed = 0;
    for (Trace.Step step : trace.steps()) {
      String variables =
          step.variables().entrySet().stream()
              .map(each -> "[" + json(each.getKey()) + "," + json(each.getValue()) + "]")
              .collect(Collectors.joining(",", "[", "]"));
      String output = json(trace.output().substring(printed, step.printed()));
      steps.add(
          "[" + step.line() + "," + json(step.event()) + "," + variables + "," + output + "]");
      printed = step.printed();
    }
    return "[" + String.join(",\n", steps) + "]";
  }

  private static String json(String text) {
    return Escapes.json(Text.visibleLines(text));
  }
}
