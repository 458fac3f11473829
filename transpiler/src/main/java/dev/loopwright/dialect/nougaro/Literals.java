package dev.loopwright.dialect.nougaro;

import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.math.BigInteger;
import java.util.Locale;

/** The values of number and string tokens. */
final class Literals {
  private static final int LARGEST_EXPONENT = 10_000;

  private Literals() {}

  /** An exponent multiplies by a power of ten, so {@code 1e3} is an int and {@code 1e-3} is not. */
  static Object number(Span span) {
    String text = span.text().replace("_", "").toLowerCase(Locale.ROOT);
    if (text.startsWith("0x")) {
      return new BigInteger(text.substring(2), 16);
    }
    int mark = text.indexOf('e');
    String digits = mark < 0 ? text : text.substring(0, mark);
    BigInteger power = mark < 0 ? BigInteger.ZERO : new BigInteger(text.substring(mark + 1));
    if (power.abs().compareTo(BigInteger.valueOf(LARGEST_EXPONENT)) > 0) {
      throw new Rejection(span, "an exponent may be at most " + LARGEST_EXPONENT);
    }
    int exponent = power.intValue();
    double scale = Double.parseDouble("1e" + exponent);
    if (digits.contains(".")) {
      return Double.parseDouble(digits) * scale;
    }
    int radix = digits.startsWith("0b") ? 2 : digits.startsWith("0o") ? 8 : 10;
    BigInteger whole = new BigInteger(radix == 10 ? digits : digits.substring(2), radix);
    return exponent < 0
        ? (Object) (whole.doubleValue() * scale)
        : whole.multiply(BigInteger.TEN.pow(exponent));
  }

  static String string(Span span, boolean spacedGuillemets) {
    String token = span.text();
    int quote = spacedGuillemets && token.charAt(0) == '\u00ab' ? 2 : 1;
    String text = token.substring(quote, token.length() - quote);
    StringBuilder value = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      char next = text.charAt(at++);
      if (next != '\\') {
        value.append(next);
        continue;
      }
      char kind = text.charAt(at++);
      int end =
          switch (kind) {
            case 'x' -> at + 2;
            case 'u' -> at + 4;
            case 'U' -> at + 8;
            case 'N' -> Math.max(at + 1, text.indexOf('}', at) + 1);
            default -> at;
          };
      if (end == at) {
        value.append(kind == 'n' ? '\n' : kind == 't' ? '\t' : kind);
      } else {
        Span escape = span.file().span(span.start() + quote + at - 2, span.start() + quote + end);
        String code = text.substring(at, Math.min(end, text.length()));
        value.appendCodePoint(kind == 'N' ? named(code, escape) : coded(code, end - at, escape));
      }
      at = end;
    }
    return value.toString();
  }

  private static int coded(String digits, int length, Span escape) {
    if (!digits.matches("[0-9a-fA-F]{" + length + "}")
        || Long.parseLong(digits, 16) > Character.MAX_CODE_POINT) {
      throw new Rejection(escape, "expected a code point of " + length + " hexadecimal digits");
    }
    return Integer.parseInt(digits, 16);
  }

  private static int named(String braced, Span escape) {
    if (!braced.startsWith("{") || !braced.endsWith("}")) {
      throw new Rejection(escape, "expected the name of a character between `{` and `}`");
    }
    try {
      return Character.codePointOf(braced.substring(1, braced.length() - 1));
    } catch (IllegalArgumentException unknown) {
      throw new Rejection(escape, "no Unicode character has this name");
    }
  }
}
