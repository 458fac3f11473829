package dev.loopwright.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An error or a warning about a place in the user's program, with lines of advice. */
public record Problem(
    boolean isError,
    Span span,
    String message,
    List<String> notes,
    Kind kind,
    @Nullable Edit edit) {
  /** How the note that offers a similar name begins. */
  public static final String GUESS = "did you mean";

  /** What is wrong, broadly. */
  public enum Kind {
    /** The parser could not go on. */
    SYNTAX,
    /** Nothing of that name is in scope. */
    NAME,
    /** The spelling of another language. */
    HABIT,
    /** A bracket, string or block is never closed. */
    UNCLOSED,
    OTHER
  }

  /** Text to put in place of a span. */
  public record Edit(Span span, String text) {}

  public static Problem error(Span span, String message, String... notes) {
    return new Problem(true, span, message, List.of(notes), Kind.OTHER, null);
  }

  public static Problem warning(Span span, String message, String... notes) {
    return error(span, message, notes).asWarning();
  }

  /** The error for a name in the span that means nothing, with the nearest of those that do. */
  public static Problem unknown(Span span, String message, String name, Collection<String> known) {
    Problem problem = error(span, message).as(Kind.NAME);
    String nearest = Spelling.nearest(name, known);
    if (nearest == null) {
      return problem;
    }
    problem = problem.withNote(GUESS + " `" + nearest + "`?");
    List<MatchResult> places =
        Pattern.compile("(?U)(?<!\\w)" + Pattern.quote(name) + "(?!\\w)")
            .matcher(span.text())
            .results()
            .toList();
    if (places.size() != 1) {
      return problem;
    }
    int start = span.start() + places.get(0).start();
    return problem.withEdit(span.file().span(start, start + name.length()), nearest);
  }

  public Problem as(Kind other) {
    return new Problem(isError, span, message, notes, other, edit);
  }

  public Problem asWarning() {
    return new Problem(false, span, message, notes, kind, edit);
  }

  public Problem withEdit(Span place, String text) {
    return new Problem(isError, span, message, notes, kind, new Edit(place, text));
  }

  public Problem withNote(String note) {
    List<String> all = new ArrayList<>(notes);
    all.add(note);
    return new Problem(isError, span, message, all, kind, edit);
  }
}
