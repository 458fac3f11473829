package dev.loopwright.explain;

import dev.loopwright.explain.trace.Trace;
import dev.loopwright.support.Escapes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The page of one program. It reads well without its script, which adds pointing and stepping.
 *
 * @param quiz what the stepper asks, if it does
 */
record Page(
    Listing listing,
    List<Listing> files,
    List<String> helpers,
    @Nullable Trace trace,
    @Nullable Quiz quiz) {
  /**
   * @param introduction paragraphs to stand above the listing
   */
  String render(Shell shell, List<String> introduction) {
    Html html = shell.open(listing.sourceName + " as Java");
    header(html);
    html.open("main");
    introduction.forEach(
        paragraph -> html.open("p", "class", "introduction").prose(paragraph).close("p"));
    tabs(html);
    files.forEach(file -> new PageListing(file, html).write());
    if (!helpers.isEmpty()) {
      html.open("details", "class", "helpers")
          .element("summary", helpers.size() + " lines of helpers")
          .element("pre", String.join("\n", helpers))
          .close("details");
    }
    if (trace != null) {
      new PageTrace(listing, trace, html).writeTables();
    }
    html.close("main");
    if (trace != null) {
      new PageStepper(trace, quiz, html).write();
    }
    html.open("script", "type", "application/json", "id", "java-text");
    return shell.close(html.trusted(Escapes.json(listing.javaText)).close("script"));
  }

  private void tabs(Html html) {
    if (files.size() > 1) {
      html.open("nav", "id", "files", "aria-label", "Files");
      files.forEach(file -> html.element("button", file.sourceName));
      html.close("nav");
    }
  }

  private void header(Html html) {
    html.open("header").open("h1").text(listing.sourceName).element("span", " as Java").close("h1");
    String keys = trace == null ? "" : ", ← → to step";
    html.element("p", "Point at a line to find its counterpart. ↑ ↓ to move" + keys + ".");
    html.element("button", "Light / dark", "id", "theme");
    html.element("button", "Copy the Java", "id", "copy", "aria-live", "polite").close("header");
  }
}
