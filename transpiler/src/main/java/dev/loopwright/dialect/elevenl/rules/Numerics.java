package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.BYTE;
import static dev.loopwright.dialect.elevenl.model.Types.COMPLEX;
import static dev.loopwright.dialect.elevenl.model.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.model.Types.FLOAT;
import static dev.loopwright.dialect.elevenl.model.Types.FRACTION;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.INT16;
import static dev.loopwright.dialect.elevenl.model.Types.INT32;
import static dev.loopwright.dialect.elevenl.model.Types.INT8;
import static dev.loopwright.dialect.elevenl.model.Types.LONG;
import static dev.loopwright.dialect.elevenl.model.Types.UINT16;
import static dev.loopwright.dialect.elevenl.model.Types.UINT32;
import static dev.loopwright.dialect.elevenl.model.Types.UINT64;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.frontend.rules.Unsigned;
import dev.loopwright.runtime.UnsignedLongs;
import dev.loopwright.runtime.elevenl.Complex;
import dev.loopwright.runtime.elevenl.Fraction;
import dev.loopwright.runtime.elevenl.Numbers;
import dev.loopwright.source.Problem;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ranks the number types, and converts between them as C++ does. */
public final class Numerics {
  private static final List<Type> RANKS =
      List.of(
          BOOL, INT8, BYTE, INT16, UINT16, INT32, INT, UINT32, LONG, UINT64, BIG, FRACTION, FLOAT,
          DOUBLE, COMPLEX);

  private static final Map<Type, Unsigned> UNSIGNED =
      Map.of(
          BYTE, Unsigned.BYTE, UINT16, Unsigned.SHORT, UINT32, Unsigned.INT, UINT64, Unsigned.LONG);

  private Numerics() {}

  /** Bool counts, as 0 and 1. */
  public static boolean isNumber(Type type) {
    return RANKS.contains(type);
  }

  public static boolean isInteger(Type type) {
    return isNumber(type) && RANKS.indexOf(type) <= RANKS.indexOf(BIG);
  }

  public static boolean isFloating(Type type) {
    return type == FLOAT || type == DOUBLE;
  }

  /** Whether it is a float that is not plainly a whole number, as a rounded one is. */
  private static boolean mayHaveFraction(Expr value) {
    if (!isFloating(value.type().withoutNull())) {
      return false;
    } else if (Constants.valueOf(value) instanceof Number constant) {
      return constant.doubleValue() % 1 != 0;
    } else if (value instanceof Expr.Cast cast) {
      return mayHaveFraction(cast.operand());
    } else if (value instanceof Expr.Binary binary) {
      return binary.operator() == Operator.DIVIDE
          || mayHaveFraction(binary.left())
          || mayHaveFraction(binary.right());
    }
    return !(value instanceof Expr.LibraryCall call
        && call.arguments().size() == 1
        && Set.of("floor", "ceil", "round", "trunc").contains(call.name()));
  }

  /** How the type is kept, if it is an unsigned one. */
  static @Nullable Unsigned unsigned(Type type) {
    return UNSIGNED.get(type);
  }

  /** Whether arithmetic on it takes methods instead of operators. */
  public static boolean isObject(Type type) {
    return type instanceof Type.Library;
  }

  public static Type wider(Type left, Type right) {
    return RANKS.get(Math.max(RANKS.indexOf(left), RANKS.indexOf(right)));
  }

  /** The type in which two numbers are combined. */
  public static Type promote(Type left, Type right) {
    Type wider = wider(left, right);
    return wider.equals(INT32) ? wider : wider(wider, INT);
  }

  static Expr convert(ExprBuilder code, Expr value, Type target) {
    Type source = value.type();
    if (source.equals(target)) {
      return value;
    } else if (target == BOOL) {
      return isNonzero(code, value);
    } else if (source == BOOL) {
      Expr bit = code.conditional(value, code.literal(1), code.literal(0));
      return convert(code, bit, target);
    } else if (target.equals(COMPLEX)) {
      return code.construct(Complex.class, convert(code, value, DOUBLE), code.literal(0));
    } else if (target.equals(FRACTION)) {
      Expr one = toBig(code, code.literal(1));
      return code.construct(Fraction.class, convert(code, value, BIG), one);
    } else if (source.equals(COMPLEX)) {
      throw code.reject(Message.COMPLEX_CONVERSION, code.site().describe(target));
    } else if (source.equals(FRACTION)) {
      return convert(code, code.method(value, "doubleValue"), target);
    } else if (target.equals(BIG)) {
      return toBig(code, value);
    }
    return isFloating(target) ? toFloating(code, value, target) : toInteger(code, value, target);
  }

  private static Expr isNonzero(ExprBuilder code, Expr value) {
    Expr zero = code.literal(0);
    if (value.type().equals(BIG)) {
      return code.binary(Operator.NOT_EQUAL, code.method(value, "signum"), zero);
    }
    return isObject(value.type())
        ? code.unary(Operator.NOT, code.method(value, "equals", convert(code, zero, value.type())))
        : code.binary(Operator.NOT_EQUAL, value, zero);
  }

  private static Expr toBig(ExprBuilder code, Expr value) {
    if (isFloating(value.type())) {
      return code.call(Numbers.class, "toBigInt", value);
    } else if (value.type().equals(UINT64)) {
      return code.call(UnsignedLongs.class, "toBigInteger", value);
    }
    Long known = literalValue(value);
    String constant =
        known == null ? null : Map.of(0L, "ZERO", 1L, "ONE", 2L, "TWO", 10L, "TEN").get(known);
    return constant != null
        ? code.constant(BigInteger.class, constant)
        : code.call(BigInteger.class, "valueOf", value);
  }

  private static Expr toFloating(ExprBuilder code, Expr value, Type target) {
    if (value.type().equals(BIG)) {
      return code.cast(code.method(value, "doubleValue"), target);
    } else if (value.type().equals(UINT64)) {
      return code.cast(code.call(UnsignedLongs.class, "toDouble", value), target);
    }
    Long known = literalValue(value);
    return known == null
        ? code.cast(value, target)
        : code.literal(Constants.convert(known, (Type.Primitive) target));
  }

  private static Expr toInteger(ExprBuilder code, Expr value, Type target) {
    Type source = value.type();
    Type kept = target.representation();
    if (source.equals(BIG)) {
      return convert(code, code.method(value, kept == INT ? "intValue" : "longValue"), target);
    }
    Long known = literalValue(value);
    if (known != null) {
      boolean hexadecimal = ((Expr.Literal) value.withoutAlias()).hexadecimal();
      long bits = wrapped(known, target);
      Object number = Constants.convert(bits, (Type.Primitive) kept);
      return code.cast(new Expr.Literal(value.span(), number, hexadecimal, kept), target);
    }
    if (target.equals(UINT64) && isFloating(source)) {
      return code.cast(code.call(UnsignedLongs.class, "fromDouble", value), target);
    }
    boolean unsignedSource = source.equals(BYTE) || source.equals(UINT16);
    boolean fits = unsignedSource && wider(source, target).equals(target);
    return fits ? code.cast(code.cast(value, kept), target) : wrap(code, value, target);
  }

  /** Cuts a Java number down to the bits of an integer type. */
  public static Expr wrap(ExprBuilder code, Expr value, Type target) {
    Expr bits;
    Unsigned unsigned = unsigned(target);
    if (unsigned != null) {
      bits = unsigned.wrap(isFloating(value.type()) ? code.cast(value, LONG) : value);
    } else if (target.equals(INT8) || target.equals(INT16)) {
      Type narrow = target.equals(INT8) ? Type.Primitive.BYTE : Type.Primitive.SHORT;
      bits = code.cast(code.cast(value, narrow), INT);
    } else {
      bits = code.cast(value, target.representation());
    }
    return code.cast(bits, target);
  }

  private static long wrapped(long value, Type target) {
    Unsigned unsigned = unsigned(target);
    if (unsigned != null) {
      return unsigned.wrap(value);
    }
    return target.equals(INT8) ? (byte) value : target.equals(INT16) ? (short) value : value;
  }

  /** The value of an integer literal, or null for any other expression. */
  public static @Nullable Long literalValue(Expr value) {
    return value.withoutAlias() instanceof Expr.Literal literal
            && (literal.value() instanceof Integer || literal.value() instanceof Long)
        ? ((Number) literal.value()).longValue()
        : null;
  }

  /** The value with each UInt64 in it made a BigInt, since a long would print with a sign. */
  public static Expr signed(ExprBuilder code, Expr value) {
    return code.convert(value, Types.replace(value.type(), UINT64, BIG));
  }

  /**
   * Converts what a built-in is given. As in C++ a Float may stand for an integer, but not
   * silently.
   */
  public static Expr argument(ExprBuilder code, String builtIn, Expr value, Type target) {
    if (target != Type.Primitive.BOOLEAN && isInteger(target)) {
      warnOfFraction(code, builtIn, value);
    }
    return code.convert(value, target);
  }

  public static void warnOfFraction(ExprBuilder code, String builtIn, Expr value) {
    if (mayHaveFraction(value)) {
      code.site()
          .report(
              Problem.warning(
                  value.span(), Message.FRACTION_DROPPED, builtIn, code.describe(value)));
    }
  }
}
