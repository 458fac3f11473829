package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.rules.Unsigned;
import dev.loopwright.runtime.lodge.Numbers;
import dev.loopwright.runtime.lodge.Nums;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The operators on numbers. Types below 32 bits are computed as {@code int}, as in C. */
final class Arithmetic {
  private static final Map<String, Operator> AS_IN_JAVA =
      Map.of(
          "+",
          Operator.ADD,
          "-",
          Operator.SUBTRACT,
          "*",
          Operator.MULTIPLY,
          "//",
          Operator.DIVIDE,
          "%",
          Operator.REMAINDER,
          "&",
          Operator.BIT_AND,
          "|",
          Operator.BIT_OR,
          "^",
          Operator.BIT_XOR,
          "<<",
          Operator.infix("<<"),
          ">>",
          Operator.infix(">>"));
  private static final Map<String, String> ON_NUMS =
      Map.of(
          "+", "add",
          "-", "subtract",
          "*", "multiply",
          "//", "wholeQuotient",
          "%", "remainder",
          "**", "power");

  private Arithmetic() {}

  static boolean isNumber(Expr value) {
    return NumberType.of(value.type()) != null || Types.isMixedNumber(value.type());
  }

  /** The type in which two numbers meet, or null if one is only known at run time. */
  static @Nullable NumberType common(Expr left, Expr right) {
    NumberType first = NumberType.of(left.type());
    NumberType second = NumberType.of(right.type());
    if (first == null || second == null) {
      return null;
    }
    for (NumberType type : NumberType.values()) {
      boolean holdsLeft = first.widensTo(type) || (type == second && type.holdsConstant(left));
      boolean holdsRight = second.widensTo(type) || (type == first && type.holdsConstant(right));
      boolean takesAnyWhole = type == NumberType.ULONG && first.isWhole() && second.isWhole();
      if (type.compareTo(NumberType.INT) >= 0 && ((holdsLeft && holdsRight) || takesAnyWhole)) {
        return type;
      }
    }
    return NumberType.DOUBLE;
  }

  static Expr binary(Site site, String symbol, Expr left, Expr right) {
    Span span = site.span();
    NumberType type = common(left, right);
    Operator operator = AS_IN_JAVA.get(symbol);
    Expr constant = WholeConstants.fold(site, symbol, left, right);
    if (constant != null) {
      return constant;
    } else if (symbol.equals("/")) {
      boolean promotes = left.type() == Types.DOUBLE || right.type() == Types.DOUBLE;
      Expr dividend = promotes ? operand(left, NumberType.DOUBLE) : toDouble(left);
      return Exprs.binary(span, Operator.DIVIDE, dividend, operand(right, NumberType.DOUBLE));
    } else if (symbol.equals("/^")) {
      return Long.valueOf(2).equals(Constants.wholeValueOf(right))
          ? Exprs.callStatic(span, Math.class, "sqrt", operand(left, NumberType.DOUBLE))
          : Exprs.callStatic(span, Numbers.class, "root", asDoubles(left, right));
    } else if (type == null && ON_NUMS.containsKey(symbol)) {
      return MixedNumbers.result(onNums(span, ON_NUMS.get(symbol), left, right), left, right);
    } else if (type == NumberType.INT && symbol.equals("**") && site.expected() == Types.LONG) {
      return Exprs.callStatic(
          span, Numbers.class, "power", NumberType.LONG.from(type, left), right);
    } else if (type != null && symbol.equals("**")) {
      return type.isWhole()
          ? type.wrap(Exprs.callStatic(span, Numbers.class, "power", left, right))
          : type.wrap(Exprs.callStatic(span, Math.class, "pow", asDoubles(left, right)));
    } else if (type == null || operator == null || (operator.isBitwise() && !type.isWhole())) {
      throw site.mismatch();
    } else if (operator == Operator.DIVIDE && !type.isWhole()) {
      return type.wrap(
          Exprs.callStatic(span, Numbers.class, "wholeQuotient", asDoubles(left, right)));
    }
    Unsigned unsigned = type.unsigned();
    return unsigned == null
        ? Exprs.binary(span, operator, operand(left, type), operand(right, type))
        : Exprs.cast(unsigned.apply(span, operator, left, right), type.type());
  }

  static Expr unary(Site site, String symbol, Expr value) {
    NumberType type = common(value, value);
    if (symbol.equals("+")) {
      return value;
    } else if (type == null && symbol.equals("-")) {
      return MixedNumbers.result(onNums(site.span(), "negate", value), value, value);
    } else if (type == null || (symbol.equals("~") && !type.isWhole())) {
      throw site.mismatch();
    }
    Operator operator = symbol.equals("-") ? Operator.NEGATE : Operator.COMPLEMENT;
    Expr result = Exprs.unary(site.span(), operator, value);
    return type.isUnsigned() ? type.wrap(result) : result;
  }

  /** A call of a method of {@link Nums}, to which a char is its code. */
  static Expr onNums(Span span, String method, Expr... operands) {
    List<Expr> numbers = new ArrayList<>();
    for (Expr operand : operands) {
      Texts.requirePrintable(operand);
      numbers.add(Kind.CHAR.has(operand) ? Exprs.cast(operand, Types.INT) : operand);
    }
    return Exprs.callStatic(span, Nums.class, method, numbers);
  }

  /** The operand for an operator of this type, converted only where Java would not do it right. */
  static Expr operand(Expr value, NumberType type) {
    NumberType own = NumberType.of(value.type());
    if (own == null) {
      return Exprs.callMethod(value.span(), value, "doubleValue");
    }
    boolean differs = own == NumberType.ULONG || own == NumberType.DOUBLE;
    return differs && !type.isWhole() ? type.from(own, value) : value;
  }

  private static Expr toDouble(Expr value) {
    NumberType own = NumberType.of(value.type());
    return own == null ? operand(value, NumberType.DOUBLE) : NumberType.DOUBLE.from(own, value);
  }

  private static List<Expr> asDoubles(Expr left, Expr right) {
    return List.of(operand(left, NumberType.DOUBLE), operand(right, NumberType.DOUBLE));
  }
}
