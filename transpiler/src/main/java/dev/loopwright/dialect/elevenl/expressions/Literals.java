package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.frontend.syntax.BackslashEscapes;
import dev.loopwright.runtime.elevenl.Complex;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.math.BigInteger;

/** Reads the text of numbers and strings. */
public final class Literals {
  private static final BackslashEscapes ESCAPES =
      new BackslashEscapes("abefnrtv", "\007\b\033\f\n\r\t\013")
          .withCode('x', 1, 4)
          .withCode('u', 1, 4)
          .withCode('U', 1, 8)
          .withThoseOfC()
          .lenient();

  private Literals() {}

  static Expr number(Span span, boolean negative, boolean int64) {
    String text = span.text().substring(negative ? 1 : 0).strip();
    if (isHexadecimal(text)) {
      return integer(span, text.replace("L", ""), 16, negative, text.endsWith("L"));
    }
    char suffix = text.charAt(text.length() - 1);
    String digits = Character.isLetter(suffix) ? text.substring(0, text.length() - 1) : text;
    if (suffix == 'o' || suffix == 'b') {
      return integer(span, digits, suffix == 'o' ? 8 : 2, negative, int64);
    } else if (suffix != 's'
        && suffix != 'i'
        && digits.chars().allMatch(c -> c == '\'' || Character.isDigit(c))) {
      return integer(span, digits, 10, negative, int64 || suffix == 'L');
    }
    double size;
    try {
      size = Double.parseDouble(digits.replace("'", ""));
    } catch (NumberFormatException e) {
      throw misplacedSeparators(span);
    }
    double value = negative ? -size : size;
    if (Double.isInfinite(suffix == 's' ? (float) value : value)) {
      throw new Rejection(span, Message.FLOAT_TOO_LARGE);
    } else if (suffix == 'i') {
      return Exprs.construct(
          span, Complex.class, Exprs.literal(span, 0), Exprs.literal(span, value));
    }
    return suffix == 's' ? Exprs.literal(span, (float) value) : Exprs.literal(span, value);
  }

  private static Rejection misplacedSeparators(Span span) {
    return new Rejection(span, Message.MALFORMED_NUMBER);
  }

  /** Where the separators stand tells: {@code F'F}, {@code 00'FF}, {@code 0000'00FF}. */
  private static boolean isHexadecimal(String text) {
    String[] groups = text.replace("L", "").split("'", -1);
    if (groups.length < 2 || text.contains(".") || text.matches("[01']{6,}b|[0-7']+o")) {
      return false;
    }
    return groups[groups.length - 1].length() != 3 || groups[0].length() > 3;
  }

  private static Expr integer(Span span, String digits, int radix, boolean negative, boolean wide) {
    BigInteger size;
    try {
      size = new BigInteger(digits.replace("'", ""), radix);
    } catch (NumberFormatException e) {
      throw misplacedSeparators(span);
    }
    BigInteger value = negative ? size.negate() : size;
    boolean hexadecimal = radix == 16;
    if (value.bitLength() < Integer.SIZE && !wide) {
      return new Expr.Literal(span, value.intValue(), hexadecimal && !negative, Types.INT);
    } else if (value.bitLength() > Long.SIZE || (negative && value.bitLength() == Long.SIZE)) {
      throw new Rejection(span, Message.INTEGER_TOO_LARGE, value);
    }
    Expr literal = new Expr.Literal(span, value.longValue(), hexadecimal && !negative, Types.LONG);
    if (value.bitLength() == Long.SIZE) {
      return Exprs.cast(literal, Types.UINT64);
    }
    boolean unsigned = radix != 10 && value.bitLength() == Integer.SIZE && !wide && !negative;
    return unsigned ? Exprs.cast(literal, Types.UINT32) : literal;
  }

  public static String string(Span span) {
    String text = span.text();
    if (text.startsWith("\"")) {
      return ESCAPES.unquote(span);
    }
    // Each apostrophe outside takes away a quote inside that is only there for balance.
    int open = text.indexOf('‘');
    int close = text.lastIndexOf('’');
    int before = open - (text.startsWith("|") ? 1 : text.startsWith("\\/") ? 2 : 0);
    int start = open + 1 + before;
    String raw =
        text.substring(
            Math.min(start, close),
            Math.max(Math.min(start, close), close - (text.length() - 1 - close)));
    if (text.startsWith("\\/")) {
      return raw.startsWith("\n") ? raw.substring(1) : raw;
    } else if (text.startsWith("|")) {
      return raw.replaceAll("\n[ \t]{0," + (span.column() - 1 + start) + "}", "\n");
    }
    return raw;
  }

  /** The text between the fields of an f-string, where a brace is written twice. */
  static String formatText(Span written, boolean hasEscapes) {
    return (hasEscapes ? ESCAPES.decode(written) : written.text())
        .replace("{{", "{")
        .replace("}}", "}");
  }

  /** The field of {@code format} for a field of an f-string, whose width counts the decimals. */
  static String formatField(String spec) {
    int point = spec.indexOf('.');
    if (point < 0) {
      return "#" + spec;
    }
    String align = spec.startsWith("<") ? "<" : "";
    String width = spec.substring(align.length(), point);
    int decimals = new BigInteger("0" + spec.substring(point + 1).replaceAll("\\D", "")).intValue();
    int whole =
        new BigInteger("0" + width.replaceAll("\\D", "")).intValue()
            - (decimals > 0 ? decimals + 1 : 0);
    String zeros = width.startsWith("0") && width.length() > 1 ? "0" : "";
    return "#" + align + (whole > 1 ? zeros + whole : "") + "." + decimals;
  }
}
