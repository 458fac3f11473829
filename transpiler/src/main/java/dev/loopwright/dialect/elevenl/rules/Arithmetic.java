package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isSet;
import static dev.loopwright.dialect.elevenl.model.Types.isText;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.runtime.Text;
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
        throw code.inapplicable(operator, left, right);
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
    Expr x = Enums.asNumber(code, Texts.charIfSingle(code, left));
    Expr y = Enums.asNumber(code, Texts.charIfSingle(code, right));
    if (!Numerics.isNumber(x.type()) || !Numerics.isNumber(y.type()) || operator.equals("[+]")) {
      throw code.inapplicable(operator, left, right);
    }
    Expr result = NumberArithmetic.apply(code, operator, x, y);
    boolean movesChar = a == CHAR && !isText(b) && (joins || operator.equals("-"));
    return movesChar ? code.cast(result, CHAR) : result;
  }

  public static boolean isPower(Expr untyped) {
    return LoweringRule.of(untyped) instanceof Arithmetic arithmetic
        && arithmetic.operator.equals("^");
  }

  private static boolean isRepeatable(Type type) {
    return isText(type) || isList(type);
  }

  private static Expr repeat(ExprBuilder code, Expr value, Expr times) {
    Expr count = Numerics.argument(code, "*", times, INT);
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
}
