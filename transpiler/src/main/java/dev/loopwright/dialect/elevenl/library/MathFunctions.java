package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.COMPLEX;
import static dev.loopwright.dialect.elevenl.model.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.LONG;
import static dev.loopwright.dialect.elevenl.model.Types.UINT32;
import static dev.loopwright.dialect.elevenl.model.Types.UINT64;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.Enums;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.NumberArithmetic;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.dialect.elevenl.rules.Tuples;
import dev.loopwright.runtime.elevenl.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The built-in functions on numbers. */
final class MathFunctions {
  private MathFunctions() {}

  /** The function that the call names, or null if it is none of these. */
  static @Nullable Expr function(Call call) {
    ExprBuilder code = call.code();
    String name = call.name();
    return switch (name) {
      case "sqrt", "exp" -> analytic(call);
      case "log" ->
          call.has(1, "base")
              ? code.call(Numbers.class, name, real(call, 0), call.optional(1, "base", 0.0))
              : analytic(call);
      case "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh" ->
          onFloat(call, name);
      case "log10", "floor", "ceil", "cbrt" -> onFloat(call, name);
      case "degrees" -> onFloat(call, "toDegrees");
      case "radians" -> onFloat(call, "toRadians");
      case "floori" -> code.cast(onFloat(call, "floor"), INT);
      case "ceili" -> code.cast(onFloat(call, "ceil"), INT);
      case "atan2", "hypot", "copysign" ->
          code.call(Math.class, name.replace("ys", "yS"), real(call, 0), real(call, 1));
      case "log2", "trunc", "fract", "modf", "lgamma" ->
          code.call(Numbers.class, name, real(call, 0));
      case "round" ->
          call.has(1, "ndigits")
              ? code.call(Numbers.class, name, real(call, 0), call.optional(1, "ndigits", 0))
              : code.call(Numbers.class, name, real(call, 0));
      case "fmod" -> code.binary(Operator.REMAINDER, call.as(0, DOUBLE), real(call, 1));
      case "wrap" -> code.call(Numbers.class, name, real(call, 0), real(call, 1), real(call, 2));
      case "abs" -> abs(code, call.value(0));
      case "sign" -> sign(code, number(call, 0));
      case "conjugate" -> code.method(call.as(0, COMPLEX), name);
      case "pow" -> power(call);
      case "gcd" -> gcd(call);
      case "factorial" -> {
        Expr n = number(call, 0);
        Numerics.warnOfFraction(code, name, n);
        yield code.cast(code.call(Numbers.class, name, n), n.type());
      }
      case "divmod" -> divmod(code, call.value(0), call.value(1));
      case "rotl" -> rotate(call, "rotateLeft");
      case "rotr" -> rotate(call, "rotateRight");
      case "bit_length" -> IntegerMethods.bitLength(code, integer(call, 0));
      case "bsr" ->
          NumberArithmetic.offset(code, IntegerMethods.bitLength(code, integer(call, 0)), -1);
      case "bsf" -> code.call(Long.class, "numberOfTrailingZeros", call.as(0, LONG));
      default -> null;
    };
  }

  /** An argument that must be a number, at least as wide as an Int. */
  static Expr number(Call call, int position) {
    Expr value = Enums.asNumber(call.code(), call.value(position));
    if (!Numerics.isNumber(value.type())) {
      throw call.wrongArgument(position, "a number");
    }
    return call.code().convert(value, Numerics.promote(value.type(), value.type()));
  }

  static Expr integer(Call call, int position) {
    Expr value = number(call, position);
    if (!Numerics.isInteger(value.type())) {
      throw call.wrongArgument(position, "an integer");
    }
    return value;
  }

  /** An argument that Java can pass as a double. */
  private static Expr real(Call call, int position) {
    return NumberArithmetic.operand(call.code(), number(call, position), DOUBLE);
  }

  private static Expr onFloat(Call call, String method) {
    return call.code().call(Math.class, method, real(call, 0));
  }

  private static Expr analytic(Call call) {
    Expr value = call.value(0);
    return value.type().equals(COMPLEX)
        ? call.code().method(value, call.name())
        : onFloat(call, call.name());
  }

  private static Expr abs(ExprBuilder code, Expr value) {
    if (isTuple(value.type())) {
      return Tuples.map(code, value, item -> abs(code, item));
    } else if (!Numerics.isNumber(value.type())) {
      throw code.reject(Message.ABS_OF_NON_NUMBER, code.describe(value));
    } else if (Numerics.isObject(value.type())) {
      return code.method(value, "abs");
    }
    Type type = Numerics.promote(value.type(), value.type());
    boolean unsigned = type.equals(UINT32) || type.equals(UINT64);
    return unsigned ? value : code.call(Math.class, "abs", code.convert(value, type));
  }

  private static Expr sign(ExprBuilder code, Expr value) {
    Type kept = value.type().representation();
    if (kept.equals(BIG)) {
      return code.method(value, "signum");
    }
    return code.call(
        kept == INT ? Integer.class : kept == LONG ? Long.class : Math.class, "signum", value);
  }

  private static Expr power(Call call) {
    ExprBuilder code = call.code();
    if (call.count() < 3) {
      return Arithmetic.apply(code, "^", call.value(0), call.value(1));
    }
    return code.method(call.as(0, BIG), "modPow", call.as(1, BIG), call.as(2, BIG));
  }

  private static Expr gcd(Call call) {
    ExprBuilder code = call.code();
    Type type = Numerics.promote(integer(call, 0).type(), integer(call, 1).type());
    if (type.equals(BIG) || type.equals(UINT64)) {
      return code.convert(code.method(call.as(0, BIG), "gcd", call.as(1, BIG)), type);
    }
    return code.cast(code.call(Numbers.class, "gcd", call.as(0, type), call.as(1, type)), type);
  }

  private static Expr divmod(ExprBuilder code, Expr dividend, Expr divisor) {
    return code.let(
        dividend,
        "dividend",
        a ->
            code.let(
                divisor,
                "divisor",
                b ->
                    Tuples.of(
                        code,
                        List.of(
                            Arithmetic.apply(code, "I/", a, b),
                            Arithmetic.apply(code, "%", a, b)))));
  }

  private static Expr rotate(Call call, String method) {
    ExprBuilder code = call.code();
    Expr value = integer(call, 0);
    Type type = value.type();
    boolean wide = type == LONG || type.equals(UINT64);
    Expr bits = code.convert(value, wide ? LONG : INT);
    return code.convert(
        code.call(wide ? Long.class : Integer.class, method, bits, call.integer(1)), type);
  }
}
