package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.COMPLEX;
import static dev.loopwright.dialect.elevenl.model.Types.FRACTION;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.LONG;
import static dev.loopwright.dialect.elevenl.model.Types.UINT32;
import static dev.loopwright.dialect.elevenl.model.Types.UINT64;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.frontend.rules.Unsigned;
import dev.loopwright.runtime.elevenl.Numbers;
import java.util.Objects;
import java.util.Set;

/** The binary operators on two numbers. */
public final class NumberArithmetic {
  private NumberArithmetic() {}

  static Expr apply(ExprBuilder code, String operator, Expr left, Expr right) {
    boolean bitwise = operator.startsWith("[") || operator.startsWith("(");
    boolean shift = operator.equals("<<") || operator.equals(">>");
    if (bitwise && left.type() == BOOL && right.type() == BOOL) {
      return code.binary(javaOperator(operator), left, right);
    }
    Type type = Numerics.promote(left.type(), shift ? left.type() : right.type());
    if ((bitwise || shift) && !(Numerics.isInteger(type) && Numerics.isInteger(right.type()))) {
      throw code.inapplicable(operator, left, right);
    } else if (operator.equals("^")) {
      return power(code, left, right, type);
    } else if (Numerics.isObject(type)) {
      return onObjects(code, operator, code.convert(left, type), right);
    }
    // Java widens the narrower operand by itself, unless it is unsigned or not a primitive.
    Expr x = shift ? code.convert(left, type) : operand(code, left, type);
    Expr y = shift ? code.convert(right, INT) : operand(code, right, type);
    if (Numerics.isFloating(type)) {
      return onFloats(code, operator, x, y);
    }
    return onIntegers(code, operator, x, y, type);
  }

  /** An operand that Java's own promotion turns into a value of the type. */
  public static Expr operand(ExprBuilder code, Expr value, Type type) {
    Type source = value.type();
    Long known = Numerics.literalValue(value);
    boolean signedToUnsigned = type.equals(UINT32) && (known == null || known < 0);
    boolean explicit =
        source == BOOL || source.equals(UINT64) || Numerics.isObject(source) || signedToUnsigned;
    if (!explicit) {
      return value;
    }
    return code.convert(value, source == BOOL && !type.equals(UINT32) ? INT : type);
  }

  private static Expr onFloats(ExprBuilder code, String operator, Expr left, Expr right) {
    return switch (operator) {
      case "%", "-%" -> code.call(Numbers.class, "mod", left, right);
      case "I/" -> code.cast(code.binary(Operator.DIVIDE, left, right), LONG);
      case "-I/" ->
          code.cast(
              code.call(Math.class, "floor", code.binary(Operator.DIVIDE, left, right)), LONG);
      default -> code.binary(javaOperator(operator), left, right);
    };
  }

  private static Expr onIntegers(
      ExprBuilder code, String operator, Expr left, Expr right, Type type) {
    Unsigned unsigned = Numerics.unsigned(type);
    boolean floors = operator.equals("-I/") || operator.equals("-%");
    if (unsigned != null) {
      Operator java = javaOperator(floors ? operator.substring(1) : operator);
      return code.cast(unsigned.apply(code.span(), java, left, right), type);
    }
    return code.cast(
        floors
            ? code.call(Math.class, operator.equals("-%") ? "floorMod" : "floorDiv", left, right)
            : code.binary(javaOperator(operator), left, right),
        type);
  }

  private static Expr onObjects(ExprBuilder code, String operator, Expr left, Expr right) {
    if (operator.equals("<<") || operator.equals(">>")) {
      String method = operator.equals("<<") ? "shiftLeft" : "shiftRight";
      return code.method(left, method, code.convert(right, INT));
    }
    Expr other = code.convert(right, left.type());
    boolean whole = left.type().equals(BIG);
    if (!whole && !Set.of("+", "-", "*", "/").contains(operator)) {
      throw code.inapplicable(operator, left, right);
    }
    return switch (operator) {
      case "+" -> code.method(left, "add", other);
      case "-" -> code.method(left, "subtract", other);
      case "*" -> code.method(left, "multiply", other);
      case "/", "I/" -> code.method(left, "divide", other);
      case "%" -> code.method(left, "remainder", other);
      case "-I/" -> code.call(Numbers.class, "floorDiv", left, other);
      case "-%" -> code.call(Numbers.class, "floorMod", left, other);
      case "[&]" -> code.method(left, "and", other);
      case "[|]" -> code.method(left, "or", other);
      default -> code.method(left, "xor", other);
    };
  }

  private static Expr power(ExprBuilder code, Expr base, Expr exponent, Type type) {
    Long known = Numerics.literalValue(exponent);
    if (known != null && known == 2 && base.isSimple() && !type.equals(BIG)) {
      return apply(code, "*", base, base);
    } else if (type.equals(BIG)) {
      return code.method(code.convert(base, type), "pow", code.convert(exponent, INT));
    } else if (type.equals(COMPLEX)) {
      return code.method(code.convert(base, type), "pow", code.convert(exponent, type));
    } else if (type.equals(FRACTION)) {
      return code.method(code.convert(base, type), "pow", code.convert(exponent, INT));
    }
    Expr x = operand(code, base, type);
    Expr y = operand(code, exponent, type);
    return Numerics.isFloating(type)
        ? code.cast(code.call(Math.class, "pow", x, y), type)
        : Numerics.wrap(code, code.call(Numbers.class, "pow", x, y), type);
  }

  public static Operator javaOperator(String operator) {
    return switch (operator) {
      case "I/" -> Operator.DIVIDE;
      case "[&]" -> Operator.BIT_AND;
      case "[|]" -> Operator.BIT_OR;
      case "(+)" -> Operator.BIT_XOR;
      default -> Operator.infix(operator);
    };
  }

  /** An integer plus a small amount, without {@code - 1 + 1} in the Java. */
  public static Expr offset(ExprBuilder code, Expr value, int amount) {
    Long known = Numerics.literalValue(value);
    if (known != null && known + amount == (int) (known + amount)) {
      return Numerics.convert(code, code.literal((int) (known + amount)), value.type());
    }
    Expr base = value;
    long total = amount;
    if (value instanceof Expr.Binary sum && Numerics.literalValue(sum.right()) != null) {
      long term = Objects.requireNonNull(Numerics.literalValue(sum.right()));
      boolean adds = sum.operator() == Operator.ADD;
      if ((adds || sum.operator() == Operator.SUBTRACT) && Math.abs(term) < Short.MAX_VALUE) {
        base = code.cast(sum.left(), value.type());
        total += adds ? term : -term;
      }
    }
    Expr size = code.literal((int) Math.abs(total));
    return total == 0 ? base : apply(code, total > 0 ? "+" : "-", base, size);
  }
}
