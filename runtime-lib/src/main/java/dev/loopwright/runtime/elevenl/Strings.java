package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Range;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.collections.CharList;
import dev.loopwright.runtime.collections.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods of 11l's String and Char that Java's lack or do differently. */
@Effect(Effect.Kind.NONE)
public final class Strings {
  private Strings() {}

  /** Returns the characters as an array. */
  public static CharList chars(String text) {
    return CharList.of(text.toCharArray());
  }

  /** Returns the only character of a string. */
  public static char toChar(String text) {
    if (text.length() != 1) {
      throw new AssertionFailure("a Char needs a string of one character, not ‘" + text + "’");
    }
    return text.charAt(0);
  }

  /** Returns the character for a number from 0 to 9. */
  public static char fromDigit(int digit) {
    if (digit < 0 || digit > 9) {
      throw new ValueError(String.valueOf(digit));
    }
    return (char) ('0' + digit);
  }

  /** Returns the last character. */
  public static char last(String text) {
    return text.charAt(text.length() - 1);
  }

  /** Returns the string with another character at {@code index}. */
  public static String withCharAt(String text, int index, char c) {
    StringBuilder changed = new StringBuilder(text);
    changed.setCharAt(index, c);
    return changed.toString();
  }

  /** Returns the string's characters in ascending order. */
  public static String sorted(String text) {
    char[] characters = text.toCharArray();
    Arrays.sort(characters);
    return String.valueOf(characters);
  }

  /** Returns the string with {@code part} put in before {@code index}. */
  public static String insert(String text, int index, String part) {
    return text.substring(0, index) + part + text.substring(index);
  }

  /** Returns the characters from {@code from} on; none if that is past the end. */
  public static String slice(String text, int from) {
    return slice(text, from, text.length());
  }

  /** Returns those characters from {@code from} up to, but without, {@code to} that exist. */
  public static String slice(String text, int from, int to) {
    int start = Math.max(from, 0);
    int end = Math.min(to, text.length());
    return start < end ? text.substring(start, end) : "";
  }

  /** Returns the characters at those of the given places that exist. */
  public static String slice(String text, Range places) {
    return Elements.join(Lists.slice(chars(text), places), "");
  }

  /** Counts the occurrences of {@code part} that do not overlap. */
  public static int count(String text, String part) {
    if (part.isEmpty()) {
      return text.length() + 1;
    }
    int count = 0;
    for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length())) {
      count++;
    }
    return count;
  }

  /** Returns where {@code part} first occurs, or null. */
  public static @Nullable Integer find(String text, String part) {
    return find(text, part, 0);
  }

  /** Returns where {@code part} first occurs at or after {@code start}, or null. */
  public static @Nullable Integer find(String text, String part, int start) {
    int at = text.indexOf(part, start);
    return at < 0 ? null : at;
  }

  /** Returns where any of {@code parts} first occurs at or after {@code start}, or null. */
  public static @Nullable Integer find(String text, List<String> parts, int start) {
    for (int at = start; at <= text.length(); at++) {
      for (String part : parts) {
        if (text.startsWith(part, at)) {
          return at;
        }
      }
    }
    return null;
  }

  /** Returns where {@code part} first occurs at or after {@code start}; a ValueError if nowhere. */
  public static int index(String text, String part, int start) {
    int at = text.indexOf(part, start);
    if (at < 0) {
      throw new ValueError(part);
    }
    return at;
  }

  /** Returns where {@code part} last occurs at or before {@code start}, or null. */
  public static @Nullable Integer rfind(String text, String part, int start) {
    int at = text.lastIndexOf(part, start);
    return at < 0 ? null : at;
  }

  /** Returns where {@code part} last occurs between {@code start} and {@code end}, or -1. */
  public static int rfindi(String text, String part, int start, int end) {
    int at = text.lastIndexOf(part, end - part.length());
    return at < start ? -1 : at;
  }

  /** Tells whether the text starts with one of the prefixes. */
  public static boolean startsWith(String text, List<String> prefixes) {
    return Lists.any(prefixes, text::startsWith);
  }

  /** Tells whether the text ends with one of the suffixes. */
  public static boolean endsWith(String text, List<String> suffixes) {
    return Lists.any(suffixes, text::endsWith);
  }

  /** Tells whether a character is one of 0 to 9. */
  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Tells whether there are characters, and all are digits. */
  public static boolean isDigit(String text) {
    return !text.isEmpty() && text.chars().allMatch(c -> isDigit((char) c));
  }

  /** Tells whether there are characters, and all are letters. */
  public static boolean isAlpha(String text) {
    return !text.isEmpty() && text.chars().allMatch(Character::isLetter);
  }

  /** Tells whether there are characters, and all are white space. */
  public static boolean isSpace(String text) {
    return !text.isEmpty() && text.isBlank();
  }

  /** Tells whether there are letters, and all are lower-case. */
  public static boolean isLowercase(String text) {
    return text.equals(Text.toLower(text)) && text.chars().anyMatch(Character::isLowerCase);
  }

  /** Tells whether there are letters, and all are upper-case. */
  public static boolean isUppercase(String text) {
    return text.equals(Text.toUpper(text)) && text.chars().anyMatch(Character::isUpperCase);
  }

  /** Returns the text with its first character in upper case. */
  public static String capitalize(String text) {
    return Text.toUpper(slice(text, 0, 1)) + slice(text, 1);
  }

  /** Pads with zeros on the left. */
  public static String zfill(String text, int width) {
    return Text.padLeft(text, width, "0");
  }

  /** Pads with spaces on both sides. */
  public static String center(String text, int width) {
    return center(text, width, " ");
  }

  /** Pads with {@code fill} on both sides. */
  public static String center(String text, int width, String fill) {
    return Text.padLeft(text + Text.repeat(fill, width / 2 - text.length() / 2), width, fill);
  }

  /** Removes every leading {@code part}. */
  public static String ltrim(String text, String part) {
    return ltrim(text, List.of(part));
  }

  /** Removes all of the parts from the start. */
  public static String ltrim(String text, List<String> parts) {
    return ltrim(text, parts, Integer.MAX_VALUE);
  }

  /** Removes up to {@code limit} of the parts from the start. */
  public static String ltrim(String text, List<String> parts, int limit) {
    int start = 0;
    for (int removed = 0; removed < limit; removed++) {
      int length = matchLength(text, start, parts);
      if (length == 0) {
        break;
      }
      start += length;
    }
    return text.substring(start);
  }

  /** Removes every trailing {@code part}. */
  public static String rtrim(String text, String part) {
    int end = text.length();
    while (!part.isEmpty() && text.startsWith(part, end - part.length())) {
      end -= part.length();
    }
    return text.substring(0, end);
  }

  /** Removes all of the parts from the end. */
  public static String rtrim(String text, List<String> parts) {
    return rtrim(text, parts, Integer.MAX_VALUE);
  }

  /** Removes up to {@code limit} of the parts from the end. */
  public static String rtrim(String text, List<String> parts, int limit) {
    return Text.reversed(ltrim(Text.reversed(text), Lists.map(parts, Text::reversed), limit));
  }

  /** Removes every leading and trailing {@code part}. */
  public static String trim(String text, String part) {
    return rtrim(ltrim(text, part), part);
  }

  /** Removes all of the parts from both ends. */
  public static String trim(String text, List<String> parts) {
    return rtrim(ltrim(text, parts), parts);
  }

  /** Returns the words between white space. */
  public static List<String> words(String text) {
    return split(text, List.of(" ", "\t", "\r", "\n"), 0, true);
  }

  /** Returns the words between runs of a delimiter. */
  public static List<String> words(String text, String delimiter) {
    return split(text, List.of(delimiter), 0, true);
  }

  /**
   * Returns the fields between any of the delimiters: at most {@code limit}, unless that is 0. With
   * {@code group}, empty fields are left out.
   */
  public static List<String> split(String text, List<String> delimiters, int limit, boolean group) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    int at = 0;
    while (at < text.length() && fields.size() + 1 != limit) {
      int length = matchLength(text, at, delimiters);
      if (length > 0 && (at > start || !group)) {
        fields.add(text.substring(start, at));
      }
      at += Math.max(length, 1);
      start = length > 0 ? at : start;
    }
    if (start < text.length() || !group) {
      fields.add(text.substring(start));
    }
    return fields;
  }

  private static int matchLength(String text, int at, List<String> parts) {
    for (String part : parts) {
      if (text.startsWith(part, at)) {
        return part.length();
      }
    }
    return 0;
  }
}
