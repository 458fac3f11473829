package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.TextBuffer;
import dev.loopwright.runtime.common.Characters;
import dev.loopwright.runtime.common.RecentTexts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Operations on a str. A character is a Unicode code point; a negative index counts from the end.
 */
@Effect(Effect.Kind.NONE)
public final class Strings {

  private static final int[] NO_PAIRS = {};

  /** The code points of a text, if any of them takes two of Java's characters. */
  private static final RecentTexts CODES =
      new RecentTexts(
          text ->
              text.codePointCount(0, text.length()) == text.length()
                  ? NO_PAIRS
                  : text.codePoints().toArray());

  private Strings() {}

  /** Returns the number of characters. */
  public static long length(String text) {
    int[] codes = CODES.of(text);
    return codes.length == 0 ? text.length() : codes.length;
  }

  /** The same for a str that is being built. */
  public static long length(StringBuilder text) {
    return text.codePointCount(0, text.length());
  }

  /** The same for a str that is edited in place. */
  public static long length(TextBuffer text) {
    return text.codePointCount();
  }

  /** Returns the character at an index. */
  public static String get(String text, long index) {
    return Characters.of(codeAt(text, index));
  }

  /** Returns the code point of the character at an index. */
  public static int codeAt(String text, long index) {
    int[] codes = CODES.of(text);
    return codes.length == 0
        ? text.charAt(Lists.position(index, text.length(), "str"))
        : codes[Lists.position(index, codes.length, "str")];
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
    text.codePoints().forEach(character -> characters.add(Characters.of(character)));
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
