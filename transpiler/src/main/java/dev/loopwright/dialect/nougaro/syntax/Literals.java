package dev.loopwright.dialect.nougaro.syntax;

import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.frontend.syntax.BackslashEscapes;
import dev.loopwright.frontend.syntax.Numerals;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.math.BigInteger;
import java.util.Locale;

/** The values of number and string tokens. */
final class Literals {
  private static final int LARGEST_EXPONENT = 10_000;

  private static final BackslashEscapes ESCAPES =
      new BackslashEscapes("nt", "\n\t")
          .withCode('x', 2, 2)
          .withCode('u', 4, 4)
          .withCode('U', 8, 8)
          .withNames()
          .lenient();

  private Literals() {}

  /** An exponent multiplies by a power of ten, so {@code 1e3} is an int and {@code 1e-3} is not. */
  static Object number(Span span) {
    String text = span.text().replace("_", "").toLowerCase(Locale.ROOT);
    if (text.startsWith("0x")) {
      return Numerals.whole(text);
    }
    int mark = text.indexOf('e');
    String digits = mark < 0 ? text : text.substring(0, mark);
    BigInteger power = mark < 0 ? BigInteger.ZERO : new BigInteger(text.substring(mark + 1));
    if (power.abs().compareTo(BigInteger.valueOf(LARGEST_EXPONENT)) > 0) {
      throw new Rejection(span, Message.EXPONENT_TOO_LARGE, LARGEST_EXPONENT);
    }
    int exponent = power.intValue();
    double scale = Double.parseDouble("1e" + exponent);
    if (digits.contains(".")) {
      return Double.parseDouble(digits) * scale;
    }
    BigInteger whole = Numerals.whole(digits);
    return exponent < 0
        ? (Object) (whole.doubleValue() * scale)
        : whole.multiply(BigInteger.TEN.pow(exponent));
  }

  static String string(Span span, boolean spacedGuillemets) {
    int quote = spacedGuillemets && span.text().charAt(0) == '\u00ab' ? 2 : 1;
    return ESCAPES.decode(span.file().span(span.start() + quote, span.end() - quote));
  }
}
