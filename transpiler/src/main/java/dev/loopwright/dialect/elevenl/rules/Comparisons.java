package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.UINT64;
import static dev.loopwright.dialect.elevenl.model.Types.contents;
import static dev.loopwright.dialect.elevenl.model.Types.isSet;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.frontend.rules.Unsigned;
import dev.loopwright.runtime.elevenl.Sets;
import dev.loopwright.runtime.elevenl.Values;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operators {@code ==}, {@code !=}, {@code <}, {@code <=}, {@code >} and {@code >=}. */
public record Comparisons(String operator) implements Lowering {
  @Override
  public Expr apply(ExprBuilder code) {
    Expr left = code.site().operand(0);
    Expr right = code.site().typed(Enums.against(code, code.site().untyped(1), left.type()));
    if (code.site().operandCount() == 2) {
      return apply(code, operator, left, right);
    }
    // `a == b == c` asks whether all are equal.
    return code.let(
        left,
        "first",
        first -> {
          Expr all = equal(code, first, right, true);
          for (int i = 2; i < code.site().operandCount(); i++) {
            all = code.binary(Operator.AND, all, equal(code, first, code.site().operand(i), true));
          }
          return all;
        });
  }

  static Expr apply(ExprBuilder code, String operator, Expr left, Expr right) {
    if (operator.equals("==") || operator.equals("!=")) {
      return equal(code, left, right, operator.equals("=="));
    }
    return order(code, operator, code.present(left), code.present(right));
  }

  static Expr equal(ExprBuilder code, Expr left, Expr right, boolean wanted) {
    Operator identity = wanted ? Operator.EQUAL : Operator.NOT_EQUAL;
    if (left.type() == Type.Special.NULL || right.type() == Type.Special.NULL) {
      Expr other = left.type() == Type.Special.NULL ? right : left;
      boolean neverNull = other.type().representation() instanceof Type.Primitive;
      return neverNull || other.type() == Type.Special.NULL
          ? code.after(List.of(other), code.literal(neverNull != wanted))
          : code.binary(identity, left, right);
    }
    Expr own = Calling.overloaded(code, identity.symbol(), left, right);
    if (own != null) {
      return own;
    }
    Expr opposite = Calling.overloaded(code, wanted ? "!=" : "==", left, right);
    if (opposite != null) {
      return code.unary(Operator.NOT, opposite);
    }
    Expr scalars = compareScalars(code, identity, left, right);
    if (scalars != null) {
      return scalars;
    }

    Type common = common(code, identity.symbol(), left, right);
    UserType user = code.users().of(common.withoutNull());
    if (user != null && (user.isEnum() || user.isShared())) {
      return code.binary(identity, left, right);
    }
    Conformance.requireEquality(code, common);
    Expr a = code.convert(left, common);
    Expr b = code.convert(right, common);
    Expr same;
    if (Ordering.holdsFloats(common)) {
      same = code.call(Values.class, "equal", a, b);
    } else {
      same =
          common instanceof Type.OrNull
              ? code.call(Objects.class, "equals", a, b)
              : code.method(a, "equals", b);
    }
    return wanted ? same : code.unary(Operator.NOT, same);
  }

  private static Expr order(ExprBuilder code, String symbol, Expr left, Expr right) {
    Operator operator = Operator.infix(symbol);
    Expr own = Calling.overloaded(code, symbol, left, right);
    Expr scalars = own != null ? own : compareScalars(code, operator, left, right);
    if (scalars != null) {
      return scalars;
    }
    Type common = common(code, symbol, left, right);
    Expr a = code.convert(left, common);
    Expr b = code.convert(right, common);
    if (isSet(common)) {
      String test = symbol.endsWith("=") ? "isSubset" : "isProperSubset";
      return symbol.startsWith("<")
          ? code.call(Sets.class, test, a, b)
          : code.call(Sets.class, test, b, a);
    }
    Conformance.requireOrder(code, common);
    return code.binary(operator, sign(code, a, b), code.literal(0));
  }

  /** A number with the sign of the order of two values of one type, or NaN if they have none. */
  private static Expr sign(ExprBuilder code, Expr left, Expr right) {
    UserType user = code.users().of(left.type());
    if (user != null && Tuples.isRecord(code, left.type()) && user.method("<", 1) == null) {
      return sign(code, Tuples.viewOf(code, left), Tuples.viewOf(code, right));
    } else if (contents(left.type()).isEmpty()) {
      return code.method(left, "compareTo", right);
    }
    return Ordering.holdsFloats(left.type())
        ? code.call(
            Values.class,
            "comparePartially",
            Numerics.signed(code, left),
            Numerics.signed(code, right))
        : Ordering.compare(code, left, right);
  }

  /** Compares two numbers or characters with Java's operator; null for anything else. */
  private static @Nullable Expr compareScalars(
      ExprBuilder code, Operator operator, Expr first, Expr second) {
    Expr left = second.type() == CHAR ? Texts.charIfSingle(code, first) : first;
    Expr right = first.type() == CHAR ? Texts.charIfSingle(code, second) : second;
    boolean alike = left.type().equals(right.type());
    if (alike && (left.type() == CHAR || (left.type() == BOOL && operator.isEquality()))) {
      if (right instanceof Expr.Literal known && known.value() instanceof Boolean truth) {
        boolean holds = truth == (operator == Operator.EQUAL);
        return holds ? left : code.unary(Operator.NOT, left);
      }
      return code.binary(operator, left, right);
    } else if (left.type() instanceof Type.User && right.type() instanceof Type.User) {
      return null;
    }
    Expr x = Enums.asNumber(code, left);
    Expr y = Enums.asNumber(code, right);
    if (!Numerics.isNumber(x.type()) || !Numerics.isNumber(y.type())) {
      return null;
    }
    Type type = Numerics.promote(x.type(), y.type());
    Expr zero = code.literal(0);
    if (type.equals(BIG) && Objects.equals(Numerics.literalValue(y), 0L)) {
      return code.binary(operator, code.method(x, "signum"), zero);
    } else if (Numerics.isObject(type)) {
      return null;
    }
    Expr a = NumberArithmetic.operand(code, x, type);
    Expr b = NumberArithmetic.operand(code, y, type);
    return type.equals(UINT64)
        ? code.site().typed(Unsigned.compareLongs(code.span(), operator, a, b))
        : code.binary(operator, a, b);
  }

  private static Type common(ExprBuilder code, String operator, Expr left, Expr right) {
    Type common = code.site().join(left.type(), right.type());
    if (common == null) {
      throw code.inapplicable(operator, left, right);
    }
    return common;
  }
}
