package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.Text;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers from text, with spaces around them and underscores between their digits. */
final class NumberText {
  private static final String DIGITS = "[0-9]++(?:_[0-9]++)*+";
  private static final Pattern INT = Pattern.compile("[+-]?" + DIGITS);
  private static final Pattern FLOAT =
      Pattern.compile("[+-]?(?:D(?:\\.(?:D)?)?|\\.D)(?:e[+-]?D)?".replace("D", DIGITS));

  private NumberText() {}

  static @Nullable Whole parseInt(String text) {
    String digits = text.strip();
    return INT.matcher(digits).matches() ? Whole.of(digits.replace("_", "")) : null;
  }

  static @Nullable Double parseFloat(String text) {
    String word = Text.toLower(text.strip());
    return switch (word) {
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      case "nan", "+nan", "-nan" -> Double.NaN;
      default -> FLOAT.matcher(word).matches() ? Double.valueOf(word.replace("_", "")) : null;
    };
  }
}
