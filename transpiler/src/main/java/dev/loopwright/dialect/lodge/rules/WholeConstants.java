package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.source.Span;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Arithmetic on {@code int} constants, which goes on in 64 bits where 32 would wrap. */
final class WholeConstants {
  private WholeConstants() {}

  /** The result, or null if ordinary arithmetic gives the same. */
  static @Nullable Expr fold(Site site, String symbol, Expr left, Expr right) {
    Long b =
        left.type() == Types.INT && right.type() == Types.INT
            ? Constants.wholeValueOf(right)
            : null;
    Long a = b == null ? null : Constants.wholeValueOf(left);
    if (a == null || b == null) {
      return null;
    }
    long exact =
        switch (symbol) {
          case "+" -> a + b;
          case "-" -> a - b;
          case "*" -> a * b;
          default -> 0;
        };
    if (exact != (int) exact) {
      Expr wide = site.typed(NumberType.LONG.from(NumberType.INT, left));
      return Arithmetic.binary(site, symbol, wide, right);
    }
    return symbol.equals("**") && b >= 0 && b < Long.SIZE
        ? power(site.span(), a, b.intValue())
        : null;
  }

  private static Expr power(Span span, long base, int exponent) {
    BigInteger power = BigInteger.valueOf(base).pow(exponent);
    if (power.bitLength() >= Long.SIZE) {
      return Exprs.literal(span, power.longValue());
    }
    boolean isInt = power.bitLength() < Integer.SIZE;
    if (base == 2) {
      Expr one = isInt ? Exprs.literal(span, 1) : Exprs.literal(span, 1L);
      return Exprs.binary(span, Operator.SHIFT_LEFT, one, Exprs.literal(span, exponent));
    }
    return isInt ? Exprs.literal(span, power.intValue()) : Exprs.literal(span, power.longValue());
  }
}
