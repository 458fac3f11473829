package dev.loopwright.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What {@link String} lacks. Nothing here depends on the locale. */
@Effect(Effect.Kind.NONE)
public final class Text {
  private Text() {}

  /** Returns the text {@code count} times over; empty if count is below 1. */
  public static String repeat(String text, int count) {
    return text.repeat(Math.max(count, 0));
  }

  /** Returns the characters in the opposite order. */
  public static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  /** Returns the text in lower case. */
  public static String toLower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Returns the text in upper case. */
  public static String toUpper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  /** Returns the text with spaces before it, up to the width. */
  public static String padLeft(String text, int width) {
    return padLeft(text, width, " ");
  }

  /** Returns the text with one {@code fill} before it for each char that it lacks of the width. */
  public static String padLeft(String text, int width, String fill) {
    return repeat(fill, width - text.length()) + text;
  }

  /** Returns the text with spaces after it, up to the width. */
  public static String padRight(String text, int width) {
    return padRight(text, width, " ");
  }

  /** Returns the text with one {@code fill} after it for each char that it lacks of the width. */
  public static String padRight(String text, int width, String fill) {
    return text + repeat(fill, width - text.length());
  }

  /** Returns the pieces between separators, empty ones included. */
  public static List<String> split(String text, String separator) {
    if (separator.isEmpty()) {
      throw new ProgramError("`split` needs a separator that is not empty");
    }
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      pieces.add(text.substring(start, end));
      start = end + separator.length();
    }
    pieces.add(text.substring(start));
    return pieces;
  }
}
