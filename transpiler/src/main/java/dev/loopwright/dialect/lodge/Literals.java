package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.math.BigInteger;
import java.util.Locale;
import org.antlr.v4.runtime.Token;

/** The values of number, string and char literals. */
final class Literals {
  private static final String ESCAPES = "ntr0\\\"'";
  private static final String ESCAPED = "\n\t\r\0\\\"'";

  private Literals() {}

  static Expr of(Span span, Token token) {
    String text = token.getText();
    return switch (token.getType()) {
      case LodgeLexer.INTEGER -> integer(span, text, false);
      case LodgeLexer.DECIMAL -> decimal(span, text);
      case LodgeLexer.STRING -> Exprs.literal(span, unescape(span, text));
      case LodgeLexer.CHARACTER -> character(span, unescape(span, text));
      case LodgeLexer.NONE -> Exprs.nullValue(span);
      default -> Exprs.literal(span, token.getType() == LodgeLexer.TRUE);
    };
  }

  static BigInteger whole(String text) {
    String digits = text.replace("_", "").toLowerCase(Locale.ROOT);
    int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : 10;
    return new BigInteger(radix == 10 ? digits : digits.substring(2), radix);
  }

  /** An {@code int} if it fits, else a {@code long}, else a {@code ulong}. */
  static Expr integer(Span span, String text, boolean negative) {
    BigInteger value = negative ? whole(text).negate() : whole(text);
    boolean isHexadecimal = !negative && text.length() > 2 && Character.isLetter(text.charAt(1));
    if (value.bitLength() < Integer.SIZE) {
      return new Expr.Literal(span, value.intValue(), isHexadecimal, Types.INT);
    } else if (value.bitLength() < Long.SIZE) {
      return new Expr.Literal(span, value.longValue(), isHexadecimal, Types.LONG);
    } else if (value.bitLength() == Long.SIZE && !negative) {
      return new Expr.Literal(span, value.longValue(), true, NumberType.ULONG.type());
    }
    throw new Rejection(span, "this number does not fit in 64 bits");
  }

  private static Expr decimal(Span span, String text) {
    double value = Double.parseDouble(text.replace("_", ""));
    if (Double.isInfinite(value)) {
      throw new Rejection(span, "this number is too large for a Float");
    }
    return Exprs.literal(span, value);
  }

  private static Expr character(Span span, String text) {
    if (text.length() != 1) {
      throw new Rejection(
          span, "single quotes hold one char of 16 bits", "a string has double quotes");
    }
    return Exprs.literal(span, text.charAt(0));
  }

  private static String unescape(Span span, String quoted) {
    StringBuilder text = new StringBuilder();
    int index = 1;
    while (index < quoted.length() - 1) {
      char next = quoted.charAt(index++);
      if (next != '\\') {
        text.append(next);
        continue;
      }
      char letter = quoted.charAt(index++);
      int digits = letter == 'u' ? 4 : letter == 'x' ? 2 : 0;
      String code = quoted.substring(index, Math.min(index + digits, quoted.length()));
      if (ESCAPES.indexOf(letter) >= 0) {
        text.append(ESCAPED.charAt(ESCAPES.indexOf(letter)));
      } else if (code.length() == digits && code.matches("\\p{XDigit}+")) {
        text.append((char) Integer.parseInt(code, 16));
        index += digits;
      } else {
        throw new Rejection(
            span, "`\\" + letter + "` is not an escape", "write `\\\\` for a backslash");
      }
    }
    return text.toString();
  }
}
