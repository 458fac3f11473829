package dev.loopwright.explain;

import dev.loopwright.api.Options;
import dev.loopwright.api.SourceText;
import dev.loopwright.api.Translation;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.explain.trace.Trace;
import dev.loopwright.explain.trace.Tracer;
import dev.loopwright.pipeline.Dialects;
import dev.loopwright.support.DeepStack;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A program beside its Java, and perhaps what happened when it ran. */
public final class Explanation {
  private final SourceText source;
  private final Options options;
  private final Dialect dialect;
  private final Syntax syntax;
  private final Listing listing;
  private final List<Listing> files;
  private final List<String> helpers;
  private @Nullable Trace trace;
  private @Nullable Quiz quiz;

  /** Explains a translation that was made with these options. */
  public Explanation(SourceText source, Translation translation, Options options) {
    this.source = source;
    this.options = options;
    dialect =
        Objects.requireNonNull(Dialects.choose(options.dialect().orElse(null), source.name()));
    syntax = Syntax.of(dialect);
    JavaParts parts = new JavaParts(source, translation);
    helpers = parts.helpers;
    // Java's regular expressions recurse once for each escape in a string.
    files =
        DeepStack.call(
            "explain",
            () ->
                parts.byFile().entrySet().stream()
                    .map(file -> new Listing(file.getKey(), translation, file.getValue(), syntax))
                    .toList());
    listing = files.get(0);
  }

  /** Runs the program, adds what happened to both views, and returns its exit status. */
  public int trace(List<String> arguments, int maxSteps) {
    trace = new Tracer(dialect, options, syntax.notation(), maxSteps).trace(source, arguments);
    return trace.status();
  }

  /** Lines of at most this many columns. */
  public String asText(int width, boolean colour) {
    Screen screen = new Screen(width, colour);
    for (Listing file : files) {
      if (file != listing) {
        screen.line("");
      }
      new SideBySide(file, screen).draw();
    }
    if (!helpers.isEmpty()) {
      screen.line(screen.faint("+ " + helpers.size() + " lines of helpers, folded away"));
    }
    if (trace != null) {
      new TraceTables(listing, trace, screen).draw();
    }
    return screen.toString();
  }

  /** Makes the stepper of a traced program ask before it shows. */
  public void addQuiz() {
    quiz = new Quiz(Objects.requireNonNull(trace), listing.sourceName + source.lines());
  }

  /** One HTML file that needs no other. */
  public String asPage() {
    return page().render(Shell.ALONE, List.of());
  }

  /** The markup of the Java alone. */
  public String javaMarkup() {
    Html html = new Html();
    new PageListing(listing, html).writeJava();
    return html.toString();
  }

  /** The markup of the notes on the loops and variables. */
  public String notesMarkup() {
    Html html = new Html();
    new PageListing(listing, html).writeEachNote(listing.notes);
    return html.toString();
  }

  /** The markup of a traced program's tables, and then of its stepper. */
  public String traceMarkup() {
    Html html = new Html();
    new PageTrace(listing, Objects.requireNonNull(trace), html).writeTables();
    new PageStepper(trace, quiz, html).write();
    return html.toString();
  }

  /**
   * The start, end and style of each keyword, literal and comment in a text, which may have errors.
   */
  public static List<List<Object>> highlight(Dialect dialect, String text) {
    return DeepStack.call("explain", () -> Syntax.of(dialect).marksIn(text));
  }

  Page page() {
    return new Page(listing, files, helpers, trace, quiz);
  }

  String dialectName() {
    return titleOf(dialect);
  }

  /** A dialect's name as its users write it. */
  public static String titleOf(Dialect dialect) {
    return Syntax.of(dialect).fact("title", dialect.name());
  }
}
