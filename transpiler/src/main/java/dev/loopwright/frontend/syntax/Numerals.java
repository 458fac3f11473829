package dev.loopwright.frontend.syntax;

import java.math.BigInteger;
import java.util.Locale;

/** Reads whole numbers as most languages write them. */
public final class Numerals {
  private Numerals() {}

  /**
   * Digits that the lexer has checked, perhaps after 0x, 0o or 0b, and with underscores among them.
   */
  public static BigInteger whole(String text) {
    String digits = text.replace("_", "").toLowerCase(Locale.ROOT);
    int radix =
        digits.startsWith("0x")
            ? 16
            : digits.startsWith("0o") ? 8 : digits.startsWith("0b") ? 2 : 10;
    return new BigInteger(radix == 10 ? digits : digits.substring(2), radix);
  }
}
