package dev.loopwright.frontend.syntax;

import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.util.Locale;

/** Explains a character that has no place in a program, and how it may have got there. */
public final class StrayCharacters {

  private static final String QUOTES = "‘’“”„«»";
  private static final String DASHES = "‐‑–—−";

  /** How UTF-8's curly quotes and dashes begin once they have been read as Windows-1252. */
  private static final String GARBLED = "â€";

  private StrayCharacters() {}

  /** An error at a quote that is never closed, which blames a curly one if the line has one. */
  public static Problem unclosed(Problem quote) {
    Span span = quote.span();
    return span.file().line(span.line()).chars().anyMatch(unit -> QUOTES.indexOf(unit) >= 0)
        ? quote.withNote("a word processor may have made its partner a curly quote")
        : quote;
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
      return unclosed(Problem.error(span, CoreMessage.UNCLOSED_QUOTE, shown));
    } else if (QUOTES.indexOf(character) >= 0) {
      return Problem.error(span, CoreMessage.CURLY_QUOTE, shown);
    } else if (DASHES.indexOf(character) >= 0) {
      return Problem.error(span, CoreMessage.DASH, shown);
    } else if (isOddSpace(character)) {
      return Problem.error(span, CoreMessage.SPECIAL_SPACE, code);
    } else if (isGarbled(span)) {
      return Problem.error(span, CoreMessage.GARBLED_TEXT, GARBLED);
    }
    return Problem.error(
        span, CoreMessage.STRAY_CHARACTER, Character.isISOControl(character) ? code : shown);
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
