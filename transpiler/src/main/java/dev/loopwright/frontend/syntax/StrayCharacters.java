package dev.loopwright.frontend.syntax;

import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.util.Locale;

/** Explains a character that has no place in a program, and how it may have got there. */
public final class StrayCharacters {
  private static final String RETYPED = "a word processor or web page may have put it here; ";
  private static final String QUOTES = "‘’“”„«»";
  private static final String DASHES = "‐‑–—−";

  /** How UTF-8's curly quotes and dashes begin once they have been read as Windows-1252. */
  private static final String GARBLED = "â€";

  private StrayCharacters() {}

  /** An error at a quote that is never closed, which blames a curly one if the line has one. */
  public static Problem unclosed(Span quote, String message) {
    return quote.file().line(quote.line()).chars().anyMatch(unit -> QUOTES.indexOf(unit) >= 0)
        ? Problem.error(quote, message, "a word processor may have made its partner a curly quote")
        : Problem.error(quote, message);
  }

  /** Whether the span is one character that editing or copying put in place of a plain one. */
  static boolean isRetyped(Span span) {
    if (span.end() - span.start() != 1) {
      return false;
    }
    char character = span.text().charAt(0);
    return (QUOTES + DASHES).indexOf(character) >= 0 || isOddSpace(character) || isGarbled(span);
  }

  /** The error for the character at the start of the span. */
  static Problem explain(Span span) {
    int character = span.file().text().codePointAt(span.start());
    String shown = character == '`' ? "'`'" : "`" + Character.toString(character) + "`";
    String code = String.format(Locale.ROOT, "U+%04X", character);
    if (character == '"' || character == '\'') {
      return unclosed(span, "this " + shown + " is never closed");
    } else if (QUOTES.indexOf(character) >= 0) {
      return Problem.error(
          span, "unexpected curly quote " + shown, RETYPED + "type a straight quote instead");
    } else if (DASHES.indexOf(character) >= 0) {
      return Problem.error(span, "unexpected dash " + shown, RETYPED + "type `-` instead");
    } else if (isOddSpace(character)) {
      return Problem.error(
          span, "unexpected special space " + code, RETYPED + "type a plain space instead");
    } else if (isGarbled(span)) {
      return Problem.error(
          span,
          "unexpected `" + GARBLED + "`",
          "a curly quote or a dash turns into this when UTF-8 is opened as Windows-1252");
    }
    return Problem.error(
        span, "unexpected character " + (Character.isISOControl(character) ? code : shown));
  }

  private static boolean isOddSpace(int character) {
    return character == '\f'
        || (character != ' ' && Character.isSpaceChar(character))
        || Character.getType(character) == Character.FORMAT;
  }

  private static boolean isGarbled(Span span) {
    String text = span.file().text();
    return text.startsWith(GARBLED, span.start()) || text.startsWith(GARBLED, span.start() - 1);
  }
}
