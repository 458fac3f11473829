package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.COMPLEX;
import static dev.loopwright.dialect.elevenl.model.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.model.Types.FRACTION;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.LONG;
import static dev.loopwright.dialect.elevenl.model.Types.UINT32;
import static dev.loopwright.dialect.elevenl.model.Types.UINT64;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isSet;
import static dev.loopwright.dialect.elevenl.model.Types.isText;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.frontend.rules.Unsigned;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.elevenl.Numbers;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import java.util.List;
import java.util.Set;

/**
 * The binary operators that compute a value.
 *
 * @param literalOperand whether an operand is an integer literal, which makes {@code /} exact
 */
public record Arithmetic(String operator, boolean literalOperand) implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    // The reference computes powers in floating point, so one that a Float takes does not wrap.
    boolean floatWanted = code.site().expected() == DOUBLE;
    Type hint = floatWanted && operator.equals("*") ? DOUBLE : null;
    Expr left = code.present(code.site().operand(0, isPower(code.site().untyped(0)) ? hint : null));
    if (operator.equals(">>") && left.type().equals(Types.FILE)) {
      return Extraction.apply(code, left);
    }
    Expr right =
        code.present(code.site().operand(1, isPower(code.site().untyped(1)) ? hint : null));
    if (floatWanted && operator.equals("^") && left.type() == INT) {
      return apply(code, operator, code.convert(left, DOUBLE), right);
    }
    if (literalOperand && operator.equals("/")) {
      boolean onRight = Numerics.literalValue(right) != null;
      Type other = (onRight ? left : right).type();
      Type number = isTuple(other) ? part(other, 0) : other;
      if (Numerics.isInteger(number) && !number.equals(BIG)) {
        return onRight
            ? apply(code, operator, left, code.convert(right, DOUBLE))
            : apply(code, operator, code.convert(left, DOUBLE), right);
      }
    }
    return apply(code, operator, left, right);
  }

  public static Expr apply(ExprBuilder code, String spelling, Expr left, Expr right) {
    // Every operation wraps, so the operators that ask for it are the plain ones.
    String operator =
        spelling.length() == 2 && spelling.endsWith("&") ? spelling.substring(0, 1) : spelling;
    Type a = left.type();
    Type b = right.type();
    Expr overloaded = Calling.overloaded(code, operator, left, right);
    if (overloaded != null) {
      return overloaded;
    }
    if (!operator.equals("[+]")
        && !isList(a)
        && (Tuples.isRecord(code, a) || Tuples.isRecord(code, b))) {
      return apply(code, operator, Tuples.viewOf(code, left), Tuples.viewOf(code, right));
    }
    boolean joins = operator.equals("[+]") || operator.equals("+");
    if (joins && (isList(a) || isList(b))) {
      return Sequences.concat(code, left, right);
    } else if (operator.equals("*") && (isRepeatable(a) || isRepeatable(b))) {
      if (isRepeatable(a) && isRepeatable(b) && a != CHAR && b != CHAR) {
        throw inapplicable(code, operator, left, right);
      }
      return isRepeatable(a) ? repeat(code, left, right) : repeat(code, right, left);
    } else if (Times.isOne(a) || Times.isOne(b)) {
      return Times.apply(code, operator, left, right);
    } else if (isSet(a) && isSet(b)) {
      return Containers.setOperator(code, operator, left, right);
    } else if (isTuple(a) || isTuple(b)) {
      return Vectors.combine(code, operator, left, right);
    } else if (isText(a) && isText(b) && joins) {
      // Before 2020, `+` also joined strings.
      return Texts.concat(code, List.of(left, right));
    }
    Expr x = Numerics.asNumber(code, Texts.charIfSingle(code, left));
    Expr y = Numerics.asNumber(code, Texts.charIfSingle(code, right));
    if (!Numerics.isNumber(x.type()) || !Numerics.isNumber(y.type()) || operator.equals("[+]")) {
      throw inapplicable(code, operator, left, right);
    }
    Expr result = onNumbers(code, operator, x, y);
    boolean movesChar = a == CHAR && !isText(b) && (joins || operator.equals("-"));
    return movesChar ? code.cast(result, CHAR) : result;
  }

  public static boolean isPower(Expr untyped) {
    return LoweringRule.of(untyped) instanceof Arithmetic arithmetic
        && arithmetic.operator.equals("^");
  }

  static Rejection inapplicable(ExprBuilder code, String operator, Expr left, Expr right) {
    String operands = code.describe(left) + " and " + code.describe(right);
    return code.reject(CoreMessage.OPERAND_TYPES, operator, operands);
  }

  private static boolean isRepeatable(Type type) {
    return isText(type) || isList(type);
  }

  private static Expr repeat(ExprBuilder code, Expr value, Expr times) {
    Expr count = code.convert(times, INT);
    if (isList(value.type())) {
      return Sequences.repeat(code, value, count);
    }
    Long known = Numerics.literalValue(count);
    boolean measured =
        count instanceof Expr.LibraryCall call && Set.of("length", "size").contains(call.name());
    return measured || (known != null && known >= 0)
        ? code.method(Texts.string(code, value), "repeat", count)
        : code.call(Text.class, "repeat", Texts.string(code, value), count);
  }

  private static Expr onNumbers(ExprBuilder code, String operator, Expr left, Expr right) {
    boolean bitwise = operator.startsWith("[") || operator.startsWith("(");
    boolean shift = operator.equals("<<") || operator.equals(">>");
    if (bitwise && left.type() == BOOL && right.type() == BOOL) {
      return code.binary(javaOperator(operator), left, right);
    }
    Type type = Numerics.promote(left.type(), shift ? left.type() : right.type());
    if ((bitwise || shift) && !(Numerics.isInteger(type) && Numerics.isInteger(right.type()))) {
      throw inapplicable(code, operator, left, right);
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
      throw inapplicable(code, operator, left, right);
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
}
