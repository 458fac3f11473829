package dev.loopwright.explain;

import dev.loopwright.explain.trace.Trace;
import java.util.List;

/** The page's parts for a trace: the tables and the output. */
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
}
