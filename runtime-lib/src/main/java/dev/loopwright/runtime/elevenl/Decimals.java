package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.common.FloatText;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Spells floating-point numbers. Digits are made in double arithmetic, as the reference does. */
final class Decimals {
  private Decimals() {}

  /** At most {@code decimals} decimals, no trailing zeros, and an exponent at the extremes. */
  static String shortest(double value, int decimals) {
    double size = Math.abs(value);
    if (Double.isFinite(value) && (size > 1e9 || (size < 1e-6 && size != 0))) {
      int exponent = (int) Math.floor(Math.log10(size));
      double mantissa = new BigDecimal(value).scaleByPowerOfTen(-exponent).doubleValue();
      return withoutTrailingZeros(fixed(mantissa, decimals)) + "e" + exponent;
    }
    return withoutTrailingZeros(fixed(value, decimals));
  }

  /** Exactly {@code decimals} decimals; a half rounds away from zero. */
  static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return FloatText.of(value);
    }
    double rounded = Math.abs(value) + (value == 0 ? 0 : Math.pow(0.1, decimals) / 2);
    StringBuilder text = new StringBuilder(value < 0 ? "-" : "");
    text.append(rounded < 1e18 ? (long) rounded : new BigDecimal(rounded).toBigInteger());
    if (decimals > 0) {
      text.append('.');
    }
    double rest = rounded - Math.floor(rounded);
    for (int i = 0; i < decimals; i++) {
      rest *= 10;
      text.append((int) rest);
      rest -= (int) rest;
    }
    return text.toString();
  }

  /** One digit, {@code decimals} decimals and an exponent of at least two digits. */
  static String scientific(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return fixed(value, 0);
    }
    return String.format(Locale.ROOT, "%." + decimals + "e", significant(value, decimals + 1));
  }

  /** Six significant digits, like C's {@code %g}. */
  static String general(double value) {
    if (!Double.isFinite(value) || value == 0) {
      return withoutTrailingZeros(FloatText.of(value));
    }
    BigDecimal rounded = significant(value, 6).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    boolean plain = exponent >= -4 && exponent < 6;
    return plain ? rounded.toPlainString() : scientific(value, rounded.precision() - 1);
  }

  private static BigDecimal significant(double value, int digits) {
    return new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static String withoutTrailingZeros(String number) {
    return number.indexOf('.') < 0 ? number : Strings.rtrim(Strings.rtrim(number, "0"), ".");
  }
}
