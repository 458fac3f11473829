package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.collections.Lists;
import java.util.List;

/** What Lodge does with strings, beyond the methods of {@link String} and {@link Text}. */
@Effect(Effect.Kind.NONE)
public final class Strings {
  private Strings() {}

  /** Returns the runs of chars between white space. */
  public static List<String> split(String text) {
    return text.isBlank() ? Lists.of() : Lists.of(text.strip().split("\\p{javaWhitespace}+", -1));
  }

  /** Whether the text is digits, perhaps after a sign and between spaces. */
  public static boolean isInteger(String text) {
    return text.strip().matches("[-+]?\\d+");
  }

  /** Returns each char as a string. */
  public static List<String> characters(String text) {
    return Lists.copyOf(text.chars().mapToObj(Character::toString).toList());
  }

  /** Whether the text is not empty, and all letters. */
  public static boolean isLetter(String text) {
    return !text.isEmpty() && text.chars().allMatch(Character::isLetter);
  }

  /** Whether the text is not empty, and all digits. */
  public static boolean isDigit(String text) {
    return !text.isEmpty() && text.chars().allMatch(Character::isDigit);
  }

  /** Whether the text is not empty, and all white space. */
  public static boolean isSpace(String text) {
    return !text.isEmpty() && text.chars().allMatch(Character::isWhitespace);
  }

  /** Whether the text is not empty, and all small letters. */
  public static boolean isLower(String text) {
    return !text.isEmpty() && text.chars().allMatch(Character::isLowerCase);
  }

  /** Whether the text is not empty, and all capitals. */
  public static boolean isUpper(String text) {
    return !text.isEmpty() && text.chars().allMatch(Character::isUpperCase);
  }
}
