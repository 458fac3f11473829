package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.common.Splitting;
import java.util.List;
import java.util.Locale;

/** What Lodge does with strings, beyond the methods of {@link String}. */
@Effect(Effect.Kind.NONE)
public final class Strings {
  private Strings() {}

  /** Returns the runs of chars between white space. */
  public static List<String> split(String text) {
    return text.isBlank() ? Lists.of() : Lists.of(text.strip().split("\\p{javaWhitespace}+", -1));
  }

  /** Returns the pieces between separators, empty ones included. */
  public static List<String> split(String text, String separator) {
    return Splitting.at(separator, text);
  }

  /** Returns the text that many times over; empty if {@code times} is below 1. */
  public static String repeat(String text, int times) {
    return text.repeat(Math.max(times, 0));
  }

  /** Returns the text with spaces before it, up to the width. */
  public static String padLeft(String text, int width) {
    return repeat(" ", width - text.length()) + text;
  }

  /** Returns the text with spaces after it, up to the width. */
  public static String padRight(String text, int width) {
    return text + repeat(" ", width - text.length());
  }

  /** Returns the text in lower case, whatever the machine's locale. */
  public static String toLower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Returns the text in upper case, whatever the machine's locale. */
  public static String toUpper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  /** Whether the text is digits, perhaps after a sign and between spaces. */
  public static boolean isInteger(String text) {
    return text.strip().matches("[-+]?\\d+");
  }
}
