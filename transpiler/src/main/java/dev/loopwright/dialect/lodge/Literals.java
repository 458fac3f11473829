package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.Syntax;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.syntax.LodgeLexer;
import dev.loopwright.frontend.syntax.BackslashEscapes;
import dev.loopwright.frontend.syntax.Numerals;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.math.BigInteger;
import org.antlr.v4.runtime.Token;

/** The values of number, string and char literals. */
final class Literals {
  private static final BackslashEscapes ESCAPES =
      new BackslashEscapes("ntr0\\\"'", "\n\t\r\0\\\"'").withCode('x', 2, 2).withCode('u', 4, 4);

  private Literals() {}

  static Expr of(Span span, Token token, Syntax syntax) {
    String text = token.getText();
    return switch (token.getType()) {
      case LodgeLexer.INTEGER -> integer(span, text, false, syntax);
      case LodgeLexer.DECIMAL -> decimal(span, text);
      case LodgeLexer.STRING -> Exprs.literal(span, ESCAPES.unquote(span));
      case LodgeLexer.RAW -> Exprs.literal(span, text.substring(2, text.length() - 1));
      case LodgeLexer.FORMAT_TEXT -> Exprs.literal(span, ESCAPES.decode(span));
      case LodgeLexer.CHARACTER ->
          syntax == Syntax.BRACES
              ? Exprs.literal(span, ESCAPES.unquote(span))
              : character(span, ESCAPES.unquote(span));
      case LodgeLexer.NONE -> Exprs.nullValue(span);
      default -> Exprs.literal(span, token.getType() == LodgeLexer.TRUE);
    };
  }

  /** An {@code int} if it fits, else a {@code long}, else a {@code ulong}. With braces, a long. */
  static Expr integer(Span span, String text, boolean negative, Syntax syntax) {
    BigInteger value = negative ? Numerals.whole(text).negate() : Numerals.whole(text);
    boolean isHexadecimal = !negative && text.length() > 2 && Character.isLetter(text.charAt(1));
    if (value.bitLength() < Integer.SIZE && syntax != Syntax.BRACES) {
      return new Expr.Literal(span, value.intValue(), isHexadecimal, Types.INT);
    } else if (value.bitLength() < Long.SIZE) {
      return new Expr.Literal(span, value.longValue(), isHexadecimal, Types.LONG);
    } else if (value.bitLength() == Long.SIZE && !negative && syntax != Syntax.BRACES) {
      return new Expr.Literal(span, value.longValue(), true, NumberType.ULONG.type());
    }
    throw new Rejection(span, Message.INTEGER_TOO_LARGE);
  }

  private static Expr decimal(Span span, String text) {
    double value = Double.parseDouble(text.replace("_", ""));
    if (Double.isInfinite(value)) {
      throw new Rejection(span, Message.FLOAT_TOO_LARGE);
    }
    return Exprs.literal(span, value);
  }

  private static Expr character(Span span, String text) {
    if (text.length() != 1) {
      throw new Rejection(span, Message.CHAR_LENGTH);
    }
    return Exprs.literal(span, text.charAt(0));
  }
}
