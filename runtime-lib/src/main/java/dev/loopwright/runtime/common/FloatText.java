package dev.loopwright.runtime.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Spells a floating-point number in the same way on every JDK. */
public final class FloatText {
  /** The regular expression for a decimal number, with or without a sign, point and exponent. */
  public static final String DECIMAL = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

  private FloatText() {}

  /** Returns the shortest text that reads back as the number: {@code 2.0}, {@code 1e+16}. */
  public static String of(double number) {
    if (Double.isNaN(number)) {
      return "nan";
    } else if (Double.isInfinite(number)) {
      return number > 0 ? "inf" : "-inf";
    } else if (number == 0) {
      return Double.toString(number);
    }
    BigDecimal decimal = shortest(number);
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent >= -4 && exponent < 16) {
      return decimal.toPlainString() + (decimal.scale() > 0 ? "" : ".0");
    }
    return decimal.scaleByPowerOfTen(-exponent).toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  /** As {@link #of(double)}, with the fewest digits that read back as this {@code float}. */
  public static String of(float number) {
    if (!Float.isFinite(number) || number == 0) {
      return of((double) number);
    }
    BigDecimal exact = new BigDecimal(number);
    for (int digits = 1; ; digits++) {
      BigDecimal rounded = rounded(exact, digits, decimal -> decimal.floatValue() == number);
      if (rounded != null) {
        return of(rounded.doubleValue());
      }
    }
  }

  // Before JDK 19, Double.toString sometimes gives too many digits, or not the nearest ones.
  private static BigDecimal shortest(double number) {
    BigDecimal best = new BigDecimal(Double.toString(number)).stripTrailingZeros();
    if (best.precision() < 15 && Math.abs(number) >= Double.MIN_NORMAL) {
      return best;
    }
    BigDecimal exact = new BigDecimal(number);
    for (int digits = best.precision(); digits > 0; digits--) {
      BigDecimal rounded = rounded(exact, digits, decimal -> decimal.doubleValue() == number);
      if (rounded == null) {
        break;
      }
      best = rounded;
    }
    return best.stripTrailingZeros();
  }

  /** The nearest decimal of so many digits that reads back, or null. */
  private static @Nullable BigDecimal rounded(
      BigDecimal exact, int digits, Predicate<BigDecimal> readsBack) {
    BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
    if (readsBack.test(nearest)) {
      return nearest;
    }
    // Above a power of two the numbers are twice as far apart, so the farther decimal may do.
    BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
    return readsBack.test(above) ? above : null;
  }
}
