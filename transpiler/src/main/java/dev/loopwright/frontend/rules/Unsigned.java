package dev.loopwright.frontend.rules;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Unsigned numbers. All but the widest are kept in a wider signed type, where Java prints, divides
 * and compares them as they are.
 */
public enum Unsigned {
  BYTE(0xFF),
  SHORT(0xFFFF),
  INT(0xFFFF_FFFFL),
  LONG(-1);

  private final long mask;

  Unsigned(long mask) {
    this.mask = mask;
  }

  /** The type that a dialect calls by this name. */
  public Type alias(String name) {
    return new Type.Alias(name, keptIn());
  }

  private Type keptIn() {
    return compareTo(INT) < 0 ? Type.Primitive.INT : Type.Primitive.LONG;
  }

  public long wrap(long number) {
    return number & mask;
  }

  /** A whole number cut to these bits, in the type that keeps them. */
  public Expr wrap(Expr value) {
    Span span = value.span();
    Long kept = maskOf(value);
    if (this == LONG || (kept != null && wrap(kept) == kept)) {
      return Exprs.cast(value, keptIn());
    }
    Expr bits = Exprs.hexadecimal(span, this == INT ? (Number) mask : (Number) (int) mask);
    return Exprs.binary(
        span, Operator.BIT_AND, this == INT ? value : Exprs.cast(value, keptIn()), bits);
  }

  /** An arithmetic, bitwise or shift operator on numbers of this type. */
  public Expr apply(Span span, Operator operator, Expr left, Expr right) {
    return switch (operator) {
      // The low bits do not depend on the high ones, so one cut at the end is enough.
      case ADD, SUBTRACT, MULTIPLY -> wrap(Exprs.binary(span, operator, uncut(left), uncut(right)));
      case SHIFT_LEFT -> wrap(Exprs.binary(span, operator, left, right));
      case DIVIDE, REMAINDER ->
          this == LONG
              ? Exprs.callStatic(
                  span,
                  Long.class,
                  operator == Operator.DIVIDE ? "divideUnsigned" : "remainderUnsigned",
                  left,
                  right)
              : Exprs.binary(span, operator, left, right);
      case SHIFT_RIGHT ->
          Exprs.binary(span, this == LONG ? Operator.UNSIGNED_SHIFT_RIGHT : operator, left, right);
      default -> Exprs.binary(span, operator, left, right);
    };
  }

  /** Compares two numbers of the type {@link #LONG}. */
  public static Expr compareLongs(Span span, Operator operator, Expr left, Expr right) {
    return operator.isEquality()
        ? Exprs.binary(span, operator, left, right)
        : Exprs.binary(
            span,
            operator,
            Exprs.callStatic(span, Long.class, "compareUnsigned", left, right),
            Exprs.literal(span, 0));
  }

  /** The digits of a number of the type {@link #LONG}. */
  public static Expr textOfLong(Expr value) {
    return Exprs.callStatic(value.span(), Long.class, "toUnsignedString", value);
  }

  private Expr uncut(Expr value) {
    Long kept = maskOf(value);
    return this != LONG && kept != null && kept == mask
        ? ((Expr.Binary) value.withoutAlias()).left()
        : value;
  }

  private static @Nullable Long maskOf(Expr value) {
    return value.withoutAlias() instanceof Expr.Binary and && and.operator() == Operator.BIT_AND
        ? Constants.wholeValueOf(and.right())
        : null;
  }
}
