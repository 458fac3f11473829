package dev.loopwright.java;

import static dev.loopwright.passes.size.FitJvmLimits.LONGEST_TEXT;

import com.palantir.javapoet.ClassName;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.java.layout.Style;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes literals. */
final class LiteralWriter {
  /** The longest piece of a string that is written between one pair of quotes. */
  private static final int PIECE = 72;

  private LiteralWriter() {}

  static int precedenceOf(Expr.Literal literal) {
    if (literal.value() instanceof String text) {
      return text.length() <= LONGEST_TEXT && piecesOf(text).size() > 1
          ? Operator.ADD.precedence()
          : Precedence.PRIMARY;
    }
    Type type = literal.type().representation();
    boolean signed =
        literal.value() instanceof Number number
            && number.toString().startsWith("-")
            && !literal.hexadecimal();
    return signed || type == Primitive.BYTE || type == Primitive.SHORT
        ? Precedence.PREFIX
        : Precedence.PRIMARY;
  }

  static void write(Expr.Literal literal, Output out) {
    Object value = literal.value();
    if (value instanceof String text) {
      string(text, out);
    } else if (value instanceof Character unit) {
      out.text("'" + JavaText.escaped(unit, '\'') + "'");
    } else if (value instanceof Double || value instanceof Float) {
      fraction((Number) value, out);
    } else if (value instanceof Number number) {
      whole(number, literal, out);
    } else {
      out.text(String.valueOf(value));
    }
  }

  private static void whole(Number number, Expr.Literal literal, Output out) {
    Type type = literal.type().representation();
    boolean wide = number instanceof Long;
    if (type == Primitive.BYTE || type == Primitive.SHORT) {
      out.text("(").type(type).text(") ");
    }
    if (literal.hexadecimal()) {
      String digits =
          wide ? Long.toHexString(number.longValue()) : Integer.toHexString(number.intValue());
      out.text("0x" + digits.toUpperCase(Locale.ROOT));
    } else {
      out.text(number.toString());
    }
    out.text(wide ? "L" : "");
  }

  private static void fraction(Number number, Output out) {
    double value = number.doubleValue();
    if (Double.isFinite(value)) {
      out.text(shortest(number) + (number instanceof Float ? "f" : ""));
    } else {
      out.type(ClassName.get(number.getClass()));
      out.text(
          Double.isNaN(value) ? ".NaN" : value > 0 ? ".POSITIVE_INFINITY" : ".NEGATIVE_INFINITY");
    }
  }

  /** The fewest digits that read back as the number; JDKs differ in what they print. */
  private static String shortest(Number number) {
    double value = number.doubleValue();
    if (value == 0) {
      return number.toString();
    }
    BigDecimal exact = new BigDecimal(value);
    BigDecimal rounded;
    int digits = 0;
    do {
      rounded = exact.round(new MathContext(++digits)).stripTrailingZeros();
    } while (number instanceof Float
        ? Float.parseFloat(rounded.toString()) != number.floatValue()
        : Double.parseDouble(rounded.toString()) != value);
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent < -4 || exponent >= 9) {
      return rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
    return rounded.toPlainString() + (rounded.scale() <= 0 ? ".0" : "");
  }

  private static void string(String text, Output out) {
    List<String> ofShortText = text.length() <= PIECE ? piecesOf(text) : List.of();
    if (ofShortText.size() == 1) {
      out.text("\"" + ofShortText.get(0) + "\"");
      return;
    }
    boolean joined = text.length() > LONGEST_TEXT;
    if (joined) {
      out.type(Type.STRING).text(".join(\"\",");
    }
    out.group(
        Style.STACKED,
        () -> {
          for (int start = 0; start == 0 || start < text.length(); start += LONGEST_TEXT) {
            if (joined) {
              out.text(start > 0 ? "," : "").space();
            }
            List<String> pieces =
                piecesOf(text.substring(start, Math.min(text.length(), start + LONGEST_TEXT)));
            for (int i = 0; i < pieces.size(); i++) {
              if (i > 0) {
                out.space();
              }
              out.text((i > 0 ? "+ \"" : "\"") + pieces.get(i) + "\"");
            }
          }
        });
    out.text(joined ? ")" : "");
  }

  /** The escaped text; if it is long, cut after line ends, or else after spaces. */
  private static List<String> piecesOf(String text) {
    StringBuilder whole = new StringBuilder();
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      String escaped = JavaText.escaped(unit, '"');
      whole.append(escaped);
      if (piece.length() + escaped.length() > PIECE) {
        int cut = piece.lastIndexOf(" ") > PIECE / 2 ? piece.lastIndexOf(" ") + 1 : piece.length();
        pieces.add(piece.substring(0, cut));
        piece.delete(0, cut);
      }
      piece.append(escaped);
      if (unit == '\n') {
        pieces.add(piece.toString());
        piece.setLength(0);
      }
    }
    if (piece.length() > 0) {
      pieces.add(piece.toString());
    }
    return whole.length() <= PIECE + 6 ? List.of(whole.toString()) : pieces;
  }
}
