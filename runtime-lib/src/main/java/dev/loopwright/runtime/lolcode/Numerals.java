package dev.loopwright.runtime.lolcode;

import dev.loopwright.runtime.common.FloatText;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes numbers as lci does, which is with C's strtoll, strtof and printf. */
final class Numerals {
  private static final String C_SPACE = " \t\n\013\f\r";

  /** From here on, a float has no fraction. */
  private static final double ALWAYS_WHOLE = 0x1p24;

  private Numerals() {}

  /** The whole number that the text starts with: hexadecimal after 0x, and octal after 0. */
  static long parseNumbr(String text) {
    int at = 0;
    while (at < text.length() && C_SPACE.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    boolean negative = text.startsWith("-", at);
    if (negative || text.startsWith("+", at)) {
      at++;
    }
    int radix = text.startsWith("0", at) ? 8 : 10;
    if (text.regionMatches(true, at, "0x", 0, 2)) {
      radix = 16;
      at += 2;
    }
    long value = 0;
    for (; at < text.length() && text.charAt(at) < 128; at++) {
      int digit = Character.digit(text.charAt(at), radix);
      if (digit < 0) {
        break;
      } else if (value > (Long.MAX_VALUE - digit) / radix) {
        return negative ? Long.MIN_VALUE : Long.MAX_VALUE;
      }
      value = value * radix + digit;
    }
    return negative ? -value : value;
  }

  /** The number that the text starts with, or 0. */
  static float parseNumbar(String text) {
    Matcher prefix = FloatSyntax.PREFIX.matcher(text.toLowerCase(Locale.ROOT));
    if (!prefix.lookingAt()) {
      return 0;
    }
    String digits = prefix.group(2);
    boolean lacksExponent = digits.startsWith("0x") && !digits.contains("p");
    float magnitude =
        switch (digits) {
          case "inf" -> Float.POSITIVE_INFINITY;
          case "nan" -> Float.NaN;
          default -> Float.parseFloat(lacksExponent ? digits + "p0" : digits);
        };
    return prefix.group(1).equals("-") ? -magnitude : magnitude;
  }

  /** The value rounded to six decimals and then cut to two. */
  static String format(float value) {
    if (!Float.isFinite(value)) {
      return FloatText.of(value);
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    double magnitude = Math.abs(value);
    if (magnitude >= ALWAYS_WHOLE) {
      return sign + new BigDecimal(magnitude).toPlainString() + ".00";
    }
    long hundredths = (long) Math.rint(magnitude * 1e6) / 10_000; // The product is exact.
    return sign + hundredths / 100 + (hundredths % 100 < 10 ? ".0" : ".") + hundredths % 100;
  }

  /** Compiled only for a program that reads a NUMBAR. */
  private static final class FloatSyntax {
    static final Pattern PREFIX =
        Pattern.compile(
            "\\s*([+-]?)(inf|nan"
                + "|0x(?:\\p{XDigit}+\\.?\\p{XDigit}*|\\.\\p{XDigit}+)(?:p[+-]?\\d+)?"
                + "|(?:\\d+\\.?\\d*|\\.\\d+)(?:e[+-]?\\d+)?)");

    private FloatSyntax() {}
  }
}
