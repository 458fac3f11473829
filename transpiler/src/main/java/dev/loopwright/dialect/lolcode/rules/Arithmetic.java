package dev.loopwright.dialect.lolcode.rules;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.syntax.LolcodeLexer;
import dev.loopwright.runtime.lolcode.Lol;
import dev.loopwright.runtime.lolcode.Maths;
import dev.loopwright.runtime.lolcode.Numbars;
import dev.loopwright.source.Span;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The operators on numbers. They are Java's own where the operands' types are known. */
public enum Arithmetic implements Casts.CastingRule {
  SUM(Operator.ADD),
  DIFF(Operator.SUBTRACT),
  PRODUKT(Operator.MULTIPLY),
  QUOSHUNT(Operator.DIVIDE),
  MOD(Operator.REMAINDER),
  BIGGR(Operator.GREATER),
  SMALLR(Operator.LESS);

  private final Operator operator;

  Arithmetic(Operator operator) {
    this.operator = operator;
  }

  /** The operator with this token, if it is one of these. */
  public static @Nullable Arithmetic of(Token token) {
    int index = token.getType() - LolcodeLexer.SUM_OF;
    return index >= 0 && index < values().length ? values()[index] : null;
  }

  @Override
  public Expr apply(Site site, Casts casts) {
    Span span = site.span();
    Expr left = casts.number(site.operand(0));
    Expr right = casts.number(site.operand(1));
    boolean inexact = left.type() == Types.NUMBAR || right.type() == Types.NUMBAR;
    if (inexact) {
      left = known(left);
      right = known(right);
    } else if (left.type() != Types.NUMBR || right.type() != Types.NUMBR) {
      return Exprs.callStatic(span, Maths.class, name().toLowerCase(Locale.ROOT), left, right);
    }
    if (operator.isOrdering()) {
      return Exprs.callStatic(span, Math.class, this == BIGGR ? "max" : "min", left, right);
    }
    if (this == QUOSHUNT || this == MOD) {
      Object divisor = Constants.valueOf(right);
      if (divisor != null && Lol.same(divisor, 0L)) {
        return casts.fault(Message.DIVISION_BY_ZERO);
      } else if (divisor == null && inexact) {
        return Exprs.callStatic(
            span, Numbars.class, this == MOD ? "remainder" : "divide", left, right);
      }
    }
    return Exprs.binary(span, operator, left, right);
  }

  /** Beside a NUMBAR, any operand is computed with as one. */
  private static Expr known(Expr operand) {
    return operand.type() instanceof Type.Primitive
        ? operand
        : Exprs.callStatic(operand.span(), Maths.class, "inexact", operand);
  }
}
