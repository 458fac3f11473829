package dev.loopwright.dialect.nougaro.rules;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.runtime.nougaro.Floats;
import dev.loopwright.runtime.nougaro.Whole;
import dev.loopwright.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on ints: Java's own where the result is certain to fit, else that of {@link Whole}.
 */
public final class IntArithmetic {
  private static final Interval EXACT_AS_FLOAT = Interval.of(-(1L << 53), 1L << 53);

  private final Site site;
  private final Span span;
  private final Arithmetic rule;
  private final String operator;

  IntArithmetic(Site site, Arithmetic rule) {
    this.site = site;
    this.span = site.span();
    this.rule = rule;
    this.operator = rule.operator();
  }

  /** What is known of an operand from the analysis and from its type together. */
  static Interval rangeOf(Expr operand, Interval analysed) {
    Long constant = Constants.wholeValueOf(operand);
    if (constant != null) {
      return Interval.of(constant, constant);
    }
    Interval ofType =
        operand.type() == Primitive.BOOLEAN
            ? Interval.TRUTH
            : operand.type() == Primitive.LONG ? Interval.LONG : Interval.ANY;
    Interval both = ofType.intersect(analysed);
    return both.isEmpty() ? ofType : both;
  }

  /** The {@code long} n of a typed {@code n + 1}, or null. */
  static @Nullable Expr minusOne(Expr sum) {
    Expr plain = Coerce.wrapping(sum);
    return plain instanceof Expr.Binary binary
            && binary.operator() == Operator.ADD
            && binary.left().type() == Primitive.LONG
            && Long.valueOf(1).equals(Constants.wholeValueOf(binary.right()))
        ? binary.left()
        : null;
  }

  /** A typed sum that only a call from Java could take past a {@code long}, which then fails. */
  public static Expr exact(Site site) {
    Expr sum = site.operand(0);
    Expr plain = Coerce.wrapping(sum);
    return plain != sum && plain instanceof Expr.Binary step
        ? Exprs.callStatic(
            site.span(),
            Math.class,
            step.operator() == Operator.ADD ? "addExact" : "subtractExact",
            step.left(),
            step.right())
        : sum;
  }

  Expr unary(Expr operand) {
    Interval range = rangeOf(operand, rule.left());
    boolean fits = range.apply(operator, range).fitsLong();
    if (!(operand.type() instanceof Primitive) || !fits) {
      String method = operator.equals("~") ? "not" : operator;
      return narrowed(Exprs.callMethod(span, Coerce.whole(operand), method), fits);
    }
    Expr value = Coerce.index(operand);
    return operator.equals("abs")
        ? Exprs.callStatic(span, Math.class, "abs", value)
        : Exprs.unary(span, operator.equals("~") ? Operator.COMPLEMENT : Operator.NEGATE, value);
  }

  Expr binary(Expr first, Expr second) {
    Interval left = rangeOf(first, rule.left());
    Interval right = rangeOf(second, rule.right());
    boolean fits = left.apply(operator, right).fitsLong();
    boolean primitive = first.type() instanceof Primitive && second.type() instanceof Primitive;
    if (operator.equals("/")) {
      return divide(
          first,
          second,
          primitive,
          left.isWithin(EXACT_AS_FLOAT) && right.isWithin(EXACT_AS_FLOAT));
    } else if (operator.equals("^")) {
      return power(first, second, right, fits);
    }
    boolean bitwise = operator.equals("&") || operator.equals("|") || operator.equals("^^");
    if (primitive && (fits || bitwise)) {
      return onLongs(
          Coerce.index(first), Coerce.index(second), left.isNeverNegative() && right.isPositive());
    }
    // A sum or product with one Whole starts from that, where the order cannot be seen.
    boolean swap =
        (operator.equals("+") || operator.equals("*"))
            && first instanceof Expr.Literal
            && second.type().equals(Types.WHOLE);
    Expr receiver = Coerce.whole(swap ? second : first);
    Expr argument = bitwise ? Coerce.whole(second) : Coerce.integer(swap ? first : second);
    String method =
        switch (operator) {
          case "+" -> "plus";
          case "-" -> "minus";
          case "*" -> "times";
          case "//" -> "floorDiv";
          case "%" -> "mod";
          case "&" -> "and";
          case "|" -> "or";
          default -> "xor";
        };
    return narrowed(MutableWholes.call(span, receiver, method, argument), fits);
  }

  private Expr onLongs(Expr first, Expr second, boolean noSigns) {
    Long constant = Constants.wholeValueOf(second);
    if (operator.equals("-")
        && first instanceof Expr.Cast size
        && ListRules.measuredBy(first) != null
        && constant != null
        && constant == Math.abs(constant.intValue())) {
      Expr fewer =
          Exprs.binary(
              span, Operator.SUBTRACT, size.operand(), Exprs.literal(span, constant.intValue()));
      return Exprs.cast(fewer, Primitive.LONG);
    }
    if (!noSigns && (operator.equals("//") || operator.equals("%"))) {
      String method = operator.equals("%") ? "floorMod" : "floorDiv";
      return Exprs.callStatic(span, Math.class, method, first, second);
    }
    Operator java =
        switch (operator) {
          case "//" -> Operator.DIVIDE;
          case "^^" -> Operator.BIT_XOR;
          default -> Operator.infix(operator);
        };
    return Exprs.binary(span, java, first, second);
  }

  private Expr divide(Expr first, Expr second, boolean primitive, boolean exact) {
    Long divisor = Constants.wholeValueOf(second);
    if (primitive && divisor != null && divisor > 0 && (exact || Long.bitCount(divisor) == 1)) {
      return Exprs.binary(
          span, Operator.DIVIDE, Coerce.index(first), Exprs.literal(span, (double) divisor));
    }
    return primitive
        ? Exprs.callStatic(span, Floats.class, "divide", Coerce.index(first), Coerce.index(second))
        : Exprs.callStatic(span, Floats.class, "divide", Coerce.whole(first), Coerce.whole(second));
  }

  /**
   * A negative exponent gives a float, so the result is a {@link Number} unless its sign is
   * certain.
   */
  private Expr power(Expr base, Expr exponent, Interval exponents, boolean fits) {
    if (!exponents.isNeverNegative()) {
      return exponents.isNegative()
          ? rule.onFloats(span, base, exponent)
          : rule.onNumbers(site, base, exponent);
    } else if (fits
        && base.type() == Primitive.LONG
        && base instanceof Expr.Read
        && Long.valueOf(2).equals(Constants.wholeValueOf(exponent))) {
      return Exprs.binary(span, Operator.MULTIPLY, base, base);
    }
    return narrowed(
        Exprs.callMethod(span, Coerce.whole(base), "pow", Coerce.integer(exponent)), fits);
  }

  private Expr narrowed(Expr result, boolean fits) {
    Expr typed = site.typed(result);
    return fits && typed.type().equals(Types.WHOLE)
        ? Exprs.callMethod(span, typed, "longValue")
        : typed;
  }
}
