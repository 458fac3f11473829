package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.collections.IntList;
import java.math.BigInteger;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** 11l's ways of laying out numbers and other values as text. */
@Effect(Effect.Kind.NONE)
public final class Formats {
  private Formats() {}

  /**
   * Replaces each field of {@code template} with the next argument. A field is {@code #.}, or
   * {@code #}, then {@code <} to align left, the width before the point, and the decimals after it.
   */
  public static String format(String template, @Nullable Object... arguments) {
    StringBuilder text = new StringBuilder();
    int used = 0;
    int at = 0;
    while (at < template.length()) {
      char c = template.charAt(at++);
      char next = at < template.length() ? template.charAt(at) : ' ';
      if (c != '#' || !(next == '.' || next == '<' || Strings.isDigit(next))) {
        text.append(c);
        at += c == '#' && next == '#' ? 1 : 0;
      } else if (used == arguments.length) {
        throw new AssertionFailure("the format has more fields than there are arguments");
      } else {
        at = appendField(text, template, at, arguments[used++]);
      }
    }
    if (used < arguments.length) {
      throw new AssertionFailure("the format has fewer fields than there are arguments");
    }
    return text.toString();
  }

  /** Appends one value, and returns where its field ends in the template. */
  private static int appendField(
      StringBuilder text, String template, int start, @Nullable Object value) {
    boolean left = template.charAt(start) == '<';
    int widthStart = left ? start + 1 : start;
    int widthEnd = skipDigits(template, widthStart);
    int end = template.startsWith(".", widthEnd) ? skipDigits(template, widthEnd + 1) : widthEnd;
    int width = widthEnd > widthStart ? Integer.parseInt(template, widthStart, widthEnd, 10) : 0;
    String field;
    if (end > widthEnd + 1) {
      int decimals = Integer.parseInt(template, widthEnd + 1, end, 10);
      field = withDecimals(value, decimals);
      width += decimals > 0 ? decimals + 1 : 0;
    } else {
      field = Values.text(value);
      end = widthEnd > widthStart ? widthEnd : end; // After a width, a lone dot is plain text.
    }
    String fill = template.startsWith("0", widthStart) ? "0" : " ";
    text.append(left ? Text.padRight(field, width, fill) : Text.padLeft(field, width, fill));
    return end;
  }

  private static String withDecimals(@Nullable Object value, int decimals) {
    if (!(value instanceof Number number)) {
      throw new AssertionFailure("only a number can be formatted with decimals");
    }
    boolean whole = decimals == 0 && !(value instanceof Double || value instanceof Float);
    return whole ? number.toString() : Decimals.fixed(number.doubleValue(), decimals);
  }

  private static int skipDigits(String text, int start) {
    int end = start;
    while (end < text.length() && Strings.isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Returns a number with at most {@code precision} decimals. */
  public static String formatFloat(double value, int precision) {
    return Decimals.shortest(value, precision);
  }

  /** Returns a number with an exponent and exactly {@code precision} decimals, right-aligned. */
  public static String formatFloatExp(double value, int precision, int width) {
    return Text.padLeft(Decimals.scientific(value, precision), width, " ");
  }

  /** Returns a number with six significant digits. */
  public static String gconvfmt(double value) {
    return Decimals.general(value);
  }

  /** Returns a whole number with commas between groups of three digits. */
  public static String commatize(Object number) {
    return commatize(number, ",", 3);
  }

  /** Returns a whole number with {@code separator} between groups of {@code step} digits. */
  public static String commatize(Object number, String separator, int step) {
    StringBuilder text = new StringBuilder(Values.text(number));
    int firstDigit = text.charAt(0) == '-' ? 1 : 0;
    for (int at = text.length() - step; step > 0 && at > firstDigit; at -= step) {
      text.insert(at, separator);
    }
    return text.toString();
  }

  /** Returns the bits of a number as upper-case hexadecimal digits. */
  public static String hex(int value) {
    return hex(Integer.toUnsignedLong(value));
  }

  /** Returns the bits of a number as upper-case hexadecimal digits. */
  public static String hex(long value) {
    return Text.toUpper(Long.toHexString(value));
  }

  /** Returns a number as upper-case hexadecimal digits. */
  public static String hex(BigInteger value) {
    return radix(value, 16);
  }

  /** Returns two hexadecimal digits for each byte. */
  public static String hex(IntList bytes) {
    return Text.toUpper(HexFormat.of().formatHex(Bytes.toArray(bytes)));
  }

  /** Returns a number in the given base, with upper-case letters for digits above 9. */
  public static String radix(long value, int base) {
    return Text.toUpper(Long.toString(value, Numerals.checkRadix(base)));
  }

  /** Returns a number in the given base, with upper-case letters for digits above 9. */
  public static String radix(BigInteger value, int base) {
    return Text.toUpper(value.toString(Numerals.checkRadix(base)));
  }
}
