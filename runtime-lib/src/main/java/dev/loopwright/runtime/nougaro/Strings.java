package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import dev.loopwright.runtime.Text;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Operations on a str. A character is a Unicode code point; a negative index counts from the end.
 */
@Effect(Effect.Kind.NONE)
public final class Strings {
  private static final List<String> ASCII =
      IntStream.range(0, 128).mapToObj(Character::toString).map(String::intern).toList();

  private static final int LONG_TEXT = 64;

  /**
   * The last long text found to have no surrogate pair, since loops ask about one text again and
   * again. Any thread's will do.
   */
  private static String lastWithoutPairs = "";

  private Strings() {}

  /** Returns the number of characters. */
  @SuppressWarnings("ReferenceEquality") // Comparing the text would cost what this saves.
  public static long length(String text) {
    if (text.length() < LONG_TEXT) {
      return text.codePointCount(0, text.length());
    } else if (text == lastWithoutPairs) {
      return text.length();
    }
    int length = text.codePointCount(0, text.length());
    if (length == text.length()) {
      lastWithoutPairs = text;
    }
    return length;
  }

  /** Returns the character at an index. */
  public static String get(String text, long index) {
    int code = codeAt(text, index);
    return code < ASCII.size() ? ASCII.get(code) : Character.toString(code);
  }

  /** Returns the code point of the character at an index. */
  public static int codeAt(String text, long index) {
    long length = length(text);
    int position = Lists.position(index, (int) length, "str");
    return length == text.length()
        ? text.charAt(position)
        : text.codePointAt(text.offsetByCodePoints(0, position));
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
