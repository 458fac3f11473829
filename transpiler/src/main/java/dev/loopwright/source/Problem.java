package dev.loopwright.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An error or a warning about a place in the user's program, with lines of advice. */
public record Problem(
    boolean isError,
    MessageKind kind,
    List<String> arguments,
    Span span,
    List<String> notes,
    Category category,
    @Nullable Edit edit) {
  /** How the note that offers a similar name begins. */
  public static final String GUESS = "did you mean";

  private static final String LATE = "the program fails if it gets here";

  private static final Pattern ARGUMENT = Pattern.compile("\\$([1-9])");

  /** What is wrong, broadly. */
  public enum Category {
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

  public static Problem error(Span span, MessageKind kind, Object... arguments) {
    List<String> texts = Arrays.stream(arguments).map(String::valueOf).toList();
    List<String> notes =
        kind.wording()
            .lines()
            .skip(1)
            .map(line -> fill(line, texts))
            .filter(note -> !note.isEmpty())
            .toList();
    return new Problem(true, kind, texts, span, notes, Category.OTHER, null);
  }

  public static Problem warning(Span span, MessageKind kind, Object... arguments) {
    return error(span, kind, arguments).asWarning();
  }

  private static String fill(String line, List<String> arguments) {
    return ARGUMENT
        .matcher(line)
        .replaceAll(
            each -> Matcher.quoteReplacement(arguments.get(Integer.parseInt(each.group(1)) - 1)));
  }

  public String message() {
    return fill(kind.wording().lines().findFirst().orElseThrow(), arguments);
  }

  /** For a name in the span that means nothing: offers the nearest of those that do. */
  public Problem suggesting(String name, Collection<String> known) {
    Problem problem = as(Category.NAME);
    String nearest = Spelling.meant(name, known);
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

  public Problem as(Category other) {
    return new Problem(isError, kind, arguments, span, notes, other, edit);
  }

  public Problem asWarning() {
    return new Problem(false, kind, arguments, span, notes, category, edit);
  }

  /** A warning of a fault that the program meets only on getting there. */
  public Problem asLate() {
    return asWarning().withNote(LATE);
  }

  public boolean isLate() {
    return notes.contains(LATE);
  }

  /** A late fault as an error, now that every run is known to get there. */
  public Problem asCertain() {
    List<String> others = notes.stream().filter(note -> !note.equals(LATE)).toList();
    return new Problem(true, kind, arguments, span, others, category, edit)
        .withNote("every run of the program fails here");
  }

  public Problem withEdit(Span place, String text) {
    return withAdvice(notes, new Edit(place, text));
  }

  public Problem withNote(String note) {
    return withNotes(List.of(note));
  }

  public Problem withNotes(List<String> more) {
    List<String> all = new ArrayList<>(notes);
    all.addAll(more);
    return withAdvice(all, edit);
  }

  /** The same fault, with other notes and another edit in place of its own. */
  public Problem withAdvice(List<String> otherNotes, @Nullable Edit otherEdit) {
    return new Problem(isError, kind, arguments, span, otherNotes, category, otherEdit);
  }
}
