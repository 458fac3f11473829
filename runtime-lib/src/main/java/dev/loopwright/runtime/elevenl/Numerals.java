package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.common.FloatText;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers from text, as the constructors of 11l's number types do. */
@Effect(Effect.Kind.NONE)
public final class Numerals {
  private Numerals() {}

  /** Returns the value of a decimal digit. */
  public static int digit(char c) {
    if (!Strings.isDigit(c)) {
      throw new ValueError(String.valueOf(c));
    }
    return c - '0';
  }

  /** Reads a decimal number; one that is too large wraps. */
  public static int parseInt(String text) {
    return parseInt(text, 10);
  }

  /** Reads a number in the given base; one that is too large wraps. */
  public static int parseInt(String text, int base) {
    return (int) parseLong(text, base);
  }

  /** Reads a decimal number; one that is too large wraps. */
  public static long parseLong(String text) {
    return parseLong(text, 10);
  }

  /** Reads a number in the given base; one that is too large wraps. */
  public static long parseLong(String text, int base) {
    try {
      return Long.parseLong(text.strip(), checkRadix(base));
    } catch (NumberFormatException tooLargeOrWrong) {
      return parseBigInt(text, base).longValue();
    }
  }

  /** Reads a decimal number of any size. */
  public static BigInteger parseBigInt(String text) {
    return parseBigInt(text, 10);
  }

  /** Reads a number of any size in the given base. */
  public static BigInteger parseBigInt(String text, int base) {
    try {
      return new BigInteger(text.strip(), checkRadix(base));
    } catch (NumberFormatException e) {
      throw new ValueError(text);
    }
  }

  /** Reads the floating-point number that the text starts with; 0 if there is none. */
  public static double parseFloat(String text) {
    Matcher number = FloatSyntax.PATTERN.matcher(text);
    return number.lookingAt() ? Double.parseDouble(number.group()) : 0;
  }

  static int checkRadix(int base) {
    if (base < Character.MIN_RADIX || base > Character.MAX_RADIX) {
      throw new ValueError("the radix " + base + " is not between 2 and 36");
    }
    return base;
  }

  /** Holds the pattern, so that only programs that read floats pay for compiling it. */
  private static final class FloatSyntax {
    static final Pattern PATTERN = Pattern.compile("\\s*" + FloatText.DECIMAL);
  }
}
