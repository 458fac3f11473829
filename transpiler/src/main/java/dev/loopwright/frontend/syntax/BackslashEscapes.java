package dev.loopwright.frontend.syntax;

import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import dev.loopwright.source.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a backslash means in a dialect's strings. */
public final class BackslashEscapes {
  /** The digits of a character's number, which start this far after the backslash. */
  private record Code(int start, int radix, int fewest, int most) {}

  private final Map<Character, String> letters = new LinkedHashMap<>();
  private final Map<Character, Code> codes = new LinkedHashMap<>();
  private boolean hasNames;
  private boolean isLenient;

  /** After a backslash, each letter stands for the character in the same place of the meanings. */
  public BackslashEscapes(String letters, String meanings) {
    for (int i = 0; i < letters.length(); i++) {
      this.letters.put(letters.charAt(i), meanings.substring(i, i + 1));
    }
  }

  /** Adds a letter that hexadecimal digits follow. */
  public BackslashEscapes withCode(char letter, int fewestDigits, int mostDigits) {
    codes.put(letter, new Code(2, 16, fewestDigits, mostDigits));
    return this;
  }

  /** Adds C's octal codes, and its backslash that joins two lines. */
  public BackslashEscapes withThoseOfC() {
    "01234567".chars().forEach(digit -> codes.put((char) digit, new Code(1, 8, 1, 3)));
    letters.put('\n', "");
    return this;
  }

  /** Adds the letter N, which a character's Unicode name follows in braces. */
  public BackslashEscapes withNames() {
    hasNames = true;
    return this;
  }

  /** Lets any other character stand for itself, which is otherwise an error. */
  public BackslashEscapes lenient() {
    isLenient = true;
    return this;
  }

  /** The text of a literal that has one quote at each end. */
  public String unquote(Span literal) {
    return decode(literal.file().span(literal.start() + 1, literal.end() - 1));
  }

  /** The text that a piece of the source stands for. */
  public String decode(Span written) {
    String text = written.text();
    StringBuilder decoded = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) != '\\' || at + 1 == text.length()) {
        decoded.append(text.charAt(at++));
        continue;
      }
      int end = endOfEscape(text, at);
      decoded.append(meaning(written.file().span(written.start() + at, written.start() + end)));
      at = end;
    }
    return decoded.toString();
  }

  private int endOfEscape(String text, int backslash) {
    char letter = text.charAt(backslash + 1);
    Code code = codes.get(letter);
    if (code == null) {
      return Math.max(
          backslash + 2, hasNames && letter == 'N' ? text.indexOf('}', backslash) + 1 : 0);
    }
    int end = backslash + code.start;
    int limit = Math.min(end + code.most, text.length());
    while (end < limit
        && text.charAt(end) <= 'f'
        && Character.digit(text.charAt(end), code.radix) >= 0) {
      end++;
    }
    return end;
  }

  private String meaning(Span escape) {
    char letter = escape.text().charAt(1);
    Code code = codes.get(letter);
    if (code != null) {
      return coded(escape, code);
    } else if (hasNames && letter == 'N') {
      return named(escape);
    } else if (!isLenient && !letters.containsKey(letter)) {
      String known =
          Stream.concat(letters.keySet().stream(), codes.keySet().stream())
              .map(each -> "\\" + each)
              .collect(Collectors.joining(" "));
      throw new Rejection(escape, CoreMessage.NOT_AN_ESCAPE, escape.text(), known);
    }
    return letters.getOrDefault(letter, String.valueOf(letter));
  }

  private static String coded(Span escape, Code code) {
    String digits = escape.text().substring(code.start);
    if (digits.length() < code.fewest) {
      throw new Rejection(
          escape,
          CoreMessage.ESCAPE_TOO_SHORT,
          escape.text().substring(0, 2),
          Words.count(code.fewest, "hexadecimal digit"));
    }
    long number = Long.parseLong(digits, code.radix);
    if (number > Character.MAX_CODE_POINT) {
      throw new Rejection(escape, CoreMessage.NOT_A_CHARACTER_CODE, escape.text());
    }
    return Character.toString((int) number);
  }

  private static String named(Span escape) {
    String braced = escape.text().substring(2);
    if (!braced.startsWith("{")) {
      throw new Rejection(escape, CoreMessage.CHARACTER_NAME_EXPECTED);
    }
    try {
      return Character.toString(Character.codePointOf(braced.substring(1, braced.length() - 1)));
    } catch (IllegalArgumentException unknown) {
      throw new Rejection(escape, CoreMessage.NO_CHARACTER_NAMED);
    }
  }
}
