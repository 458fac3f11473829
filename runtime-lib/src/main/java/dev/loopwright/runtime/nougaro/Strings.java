package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Operations on a str. A character is a Unicode code point; a negative index counts from the end.
 */
@Effect(Effect.Kind.NONE)
public final class Strings {
  private Strings() {}

  /** Returns the number of characters. */
  public static long length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** Returns the character at an index. */
  public static String get(String text, long index) {
    long length = length(text);
    int position = Lists.position(index, (int) length, "str");
    int offset = length == text.length() ? position : text.offsetByCodePoints(0, position);
    return Character.toString(text.codePointAt(offset));
  }

  /** Returns the characters at the given indexes, joined. */
  public static String pick(String text, long... indexes) {
    StringBuilder picked = new StringBuilder();
    for (long index : indexes) {
      picked.append(get(text, index));
    }
    return picked.toString();
  }

  /** Returns a new list of the characters. */
  public static List<String> characters(String text) {
    List<String> characters = Lists.of();
    text.codePoints().forEach(character -> characters.add(Character.toString(character)));
    return characters;
  }

  /** Repeats the text; a count below 1 gives an empty one. */
  public static String repeat(String text, long count) {
    return text.repeat(Lists.repetitions(text.length(), count));
  }

  /** Splits at every single space. */
  public static List<String> split(String text) {
    return split(text, " ");
  }

  /** Splits at every separator, keeping empty parts. {@code None} stands for a space. */
  public static List<String> split(String text, @Nullable Object separator) {
    String cut = separator == null ? " " : Expect.text(separator);
    return new LiveList<>(Text.split(text, cut));
  }

  /** Returns the code point of a single character. */
  public static long ord(String character) {
    if (length(character) != 1) {
      throw new ProgramError("`ord` needs one character, but got " + length(character));
    }
    return character.codePointAt(0);
  }

  /** Returns the character with a code point. */
  @Effect(Effect.Kind.WORLD)
  public static String chr(long codePoint) {
    if (codePoint < 0 || codePoint > Character.MAX_CODE_POINT) {
      throw new ProgramError("no character has the code " + codePoint);
    }
    return Character.toString((int) codePoint);
  }
}
