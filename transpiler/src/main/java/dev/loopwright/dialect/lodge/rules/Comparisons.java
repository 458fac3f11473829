package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.NumberType;
import dev.loopwright.dialect.lodge.model.Recursion;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.rules.Unsigned;
import dev.loopwright.runtime.UnsignedLongs;
import dev.loopwright.runtime.lodge.Order;
import dev.loopwright.runtime.lodge.PartialOrder;
import dev.loopwright.runtime.lodge.Values;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Equality, identity and order of the built-in types. */
final class Comparisons {
  static final Map<String, Operator> OPERATORS =
      Map.of(
          "=", Operator.EQUAL,
          "!=", Operator.NOT_EQUAL,
          "<", Operator.LESS,
          "<=", Operator.LESS_OR_EQUAL,
          ">", Operator.GREATER,
          ">=", Operator.GREATER_OR_EQUAL);

  private Comparisons() {}

  static Expr compare(Site site, Operator operator, Expr left, Expr right, Classes classes) {
    Span span = site.span();
    if (Arithmetic.isNumber(left) && Arithmetic.isNumber(right)) {
      return numbers(span, operator, left, right);
    } else if (onlyChar(left) != null && onlyChar(right) != null) {
      return Exprs.binary(
          span,
          operator,
          Objects.requireNonNull(onlyChar(left)),
          Objects.requireNonNull(onlyChar(right)));
    } else if (operator.isEquality()) {
      Expr equal = equal(site, left, right, classes);
      return operator == Operator.EQUAL ? equal : Exprs.not(equal);
    } else if (!left.type().equals(right.type()) || !isComparable(left.type())) {
      throw site.mismatch();
    }
    Expr order =
        Kind.STRING.has(left)
            ? Exprs.callMethod(span, left, "compareTo", right)
            : Types.mentions(left.type(), Comparisons::mayBeUnordered)
                ? partially(span, left, right)
                : Exprs.callStatic(span, Order.class, "compare", left, right);
    return Exprs.binary(span, operator, order, Exprs.literal(span, 0));
  }

  /** The char of a string that is known to have just that one, or null. */
  private static @Nullable Expr onlyChar(Expr text) {
    String literal = text.literalText();
    if (literal != null) {
      return literal.length() == 1 ? Exprs.literal(text.span(), literal.charAt(0)) : null;
    }
    return text instanceof Expr.LibraryCall call
            && call.isCallOf(String.class, "valueOf")
            && Kind.CHAR.has(call.arguments().get(0))
        ? call.arguments().get(0)
        : null;
  }

  /** Whether {@link Order} can compare values of this type. */
  static boolean hasOrder(Type type) {
    return isComparable(type) && !Texts.mentionsUlong(type);
  }

  private static boolean isComparable(Type type) {
    return switch (Kind.of(type)) {
      case NUMBER, CHAR, STRING, BOOL -> true;
      case UNION -> Types.isMixedNumber(type);
      case TUPLE, LIST -> type.parts().stream().allMatch(Comparisons::isComparable);
      default -> false;
    };
  }

  /** Whether the order that sorts values of this type differs from that of the operators. */
  private static boolean mayBeUnordered(Type type) {
    NumberType number = NumberType.of(type);
    return number == null
        ? Types.isMixedNumber(type)
        : number == NumberType.ULONG || !number.isWhole();
  }

  private static Expr partially(Span span, Expr left, Expr right) {
    return Exprs.callMethod(
        span, partialOrder(span, left.type(), right.type()), "compare", left, right);
  }

  /** The {@link PartialOrder} for two types of one shape. */
  private static Expr partialOrder(Span span, Type left, Type right) {
    boolean first = Texts.mentionsUlong(left);
    boolean second = Texts.mentionsUlong(right);
    if (!first && !second) {
      return Exprs.staticField(span, PartialOrder.class, "NATURAL");
    } else if (Kind.NUMBER.has(left) || Kind.NUMBER.has(right)) {
      String name = first && second ? "UNSIGNED" : first ? "UNSIGNED_LEFT" : "UNSIGNED_RIGHT";
      return Exprs.staticField(span, PartialOrder.class, name);
    }
    List<Expr> places = new ArrayList<>();
    for (int i = 0; i < Math.min(left.parts().size(), right.parts().size()); i++) {
      places.add(partialOrder(span, left.parts().get(i), right.parts().get(i)));
    }
    return Exprs.callStatic(span, PartialOrder.class, "byPlace", places);
  }

  /** Whether two sequences of different types may hold the same bits for different numbers. */
  private static boolean mixSigns(Type left, Type right) {
    return !left.equals(right)
        && (Texts.mentionsUlong(left) || Texts.mentionsUlong(right))
        && Kind.of(left).has(right)
        && Stream.of(left, right)
            .allMatch(type -> isComparable(Kind.ARRAY.has(type) ? Types.element(type) : type));
  }

  static Expr identical(Site site, Expr left, Expr right, Classes classes) {
    boolean mayBeValue =
        Types.members(left.type()).stream().anyMatch(Comparisons::hasNoIdentity)
            && right.type() != Types.NONE;
    if (Arithmetic.isNumber(left) && Arithmetic.isNumber(right)) {
      return numbers(site.span(), Operator.EQUAL, left, right);
    } else if (left.type() == Types.NONE || right.type() == Types.NONE) {
      return equal(site, left, right, classes);
    }
    requireOverlap(site, left, right, classes);
    return !mayBeValue && left.type().equals(right.type())
        ? Exprs.binary(site.span(), Operator.EQUAL, left, right)
        : Exprs.callStatic(site.span(), Values.class, "same", left, right);
  }

  private static boolean hasNoIdentity(Type type) {
    return switch (Kind.of(type)) {
      case NUMBER, CHAR, BOOL, STRING, TUPLE, OBJECT -> true;
      default -> false;
    };
  }

  private static Expr equal(Site site, Expr left, Expr right, Classes classes) {
    Span span = site.span();
    if (left.type() == Types.NONE || right.type() == Types.NONE) {
      boolean hasPrimitive =
          left.type().representation() instanceof Type.Primitive
              || right.type().representation() instanceof Type.Primitive;
      return hasPrimitive
          ? Exprs.callStatic(span, Values.class, "equal", left, right)
          : Exprs.binary(span, Operator.EQUAL, left, right);
    }
    requireOverlap(site, left, right, classes);
    if (left.type().equals(right.type())
        && (Kind.BOOL.has(left)
            || (left.type() instanceof Type.User user
                && user.declaration().kind() == TypeDeclaration.Kind.ENUM))) {
      return Exprs.binary(span, Operator.EQUAL, left, right);
    } else if (mixSigns(left.type(), right.type())) {
      return Exprs.binary(
          span, Operator.EQUAL, partially(span, left, right), Exprs.literal(span, 0));
    }
    return left.type().equals(right.type()) && isEqualAsInJava(left.type())
        ? Exprs.callMethod(span, left, "equals", right)
        : Exprs.callStatic(span, Values.class, "equal", left, right);
  }

  /** Whether Java's {@code equals} is Lodge's {@code =} for this type. */
  static boolean isEqualAsInJava(Type type) {
    return !Types.mentions(type, Comparisons::differsInJava);
  }

  private static boolean differsInJava(Type type) {
    return switch (Kind.of(type)) {
      case ARRAY, UNION, OBJECT, FUNCTION, CLASS -> true;
      default -> type == Types.DOUBLE || type == Type.Primitive.FLOAT;
    };
  }

  private static void requireOverlap(Site site, Expr left, Expr right, Classes classes) {
    if (!overlap(left.type(), right.type(), classes)) {
      throw site.mismatch();
    }
  }

  private static boolean overlap(Type left, Type right, Classes classes) {
    if (Recursion.of(left) != null && Recursion.of(right) != null) {
      return true;
    } else if (Kind.UNION.has(left) || Kind.UNION.has(right)) {
      return Types.members(left).stream()
          .anyMatch(a -> Types.members(right).stream().anyMatch(b -> overlap(a, b, classes)));
    }
    Kind kind = Kind.of(left);
    if (kind.has(right) && (kind == Kind.LIST || kind == Kind.ARRAY)) {
      return overlap(Types.element(left), Types.element(right), classes);
    }
    return (kind == Kind.NUMBER && kind.has(right))
        || classes.fits(left, right)
        || classes.fits(right, left);
  }

  private static Expr numbers(Span span, Operator operator, Expr left, Expr right) {
    NumberType type = Arithmetic.common(left, right);
    if (type == null) {
      String method =
          switch (operator) {
            case LESS -> "less";
            case LESS_OR_EQUAL -> "atMost";
            case GREATER -> "greater";
            case GREATER_OR_EQUAL -> "atLeast";
            default -> "equal";
          };
      Expr test = Arithmetic.onNums(span, method, left, right);
      return operator == Operator.NOT_EQUAL ? Exprs.not(test) : test;
    }
    if (type != NumberType.ULONG) {
      return Exprs.binary(
          span, operator, Arithmetic.operand(left, type), Arithmetic.operand(right, type));
    } else if (isNeverNegative(left) && isNeverNegative(right)) {
      return Unsigned.compareLongs(span, operator, left, right);
    }
    String method = isNeverNegative(left) ? "compareWithSigned" : "compareSignedWith";
    Expr order = Exprs.callStatic(span, UnsignedLongs.class, method, left, right);
    return Exprs.binary(span, operator, order, Exprs.literal(span, 0));
  }

  private static boolean isNeverNegative(Expr value) {
    NumberType type = NumberType.of(value.type());
    return (type != null && type.isUnsigned()) || NumberType.ULONG.holdsConstant(value);
  }
}
