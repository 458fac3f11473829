package dev.loopwright.api;

import java.util.List;
import java.util.Locale;

/**
 * Something wrong with a program, or doubtful, in the words of its dialect.
 *
 * @param severity whether it prevents a translation
 * @param location where it is
 * @param message what it is, on one line
 * @param notes hints and related facts
 */
public record Diagnostic(Severity severity, Location location, String message, List<String> notes) {
  /** Copies the notes. */
  public Diagnostic {
    notes = List.copyOf(notes);
  }

  static Diagnostic aboutFile(SourceText file, String error) {
    return new Diagnostic(Severity.ERROR, new Location(file, 0, 0, 0, 0), error, List.of());
  }

  /** How much a diagnostic matters. */
  public enum Severity {
    /** There is no Java. */
    ERROR,
    /** There is Java, but the program may not do what its author meant. */
    WARNING;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether it prevents a translation. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The message with its underlined source line and its notes, each line ended by a newline. */
  public String render() {
    return Excerpt.render(this);
  }

  /** The first line of {@link #render}. */
  @Override
  public String toString() {
    return location + ": " + severity + ": " + message;
  }
}
