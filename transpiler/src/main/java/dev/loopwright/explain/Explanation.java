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
  private @Nullable Trace trace;

  /** Explains a translation that was made with these options. */
  public Explanation(SourceText source, Translation translation, Options options) {
    this.source = source;
    this.options = options;
    dialect =
        Objects.requireNonNull(Dialects.choose(options.dialect().orElse(null), source.name()));
    syntax = Syntax.of(dialect);
    // Java's regular expressions recurse once for each escape in a string.
    listing = DeepStack.call("explain", () -> new Listing(source, translation, syntax));
  }

  /** Runs the program, adds what happened to both views, and returns its exit status. */
  public int trace(List<String> arguments, int maxSteps) {
    trace = new Tracer(dialect, options, syntax.notation(), maxSteps).trace(source, arguments);
    return trace.status();
  }

  /** Lines of at most this many columns. */
  public String asText(int width, boolean colour) {
    Screen screen = new Screen(width, colour);
    new SideBySide(listing, screen).draw();
    if (trace != null) {
      new TraceTables(listing, trace, screen).draw();
    }
    return screen.toString();
  }

  /** One HTML file that needs no other. */
  public String asPage() {
    return new Page(listing, trace).render();
  }
}
