package dev.loopwright.ast;

import dev.loopwright.ast.Type.Primitive;
import org.jspecify.annotations.Nullable;

/** Computes the typed expressions that javac treats as constants. */
public final class Constants {
  private Constants() {}

  /** The boxed value of a constant expression of a primitive type, or null. */
  public static @Nullable Object valueOf(Expr expr) {
    if (!(expr.type().representation() instanceof Primitive type)) {
      return null;
    }
    if (expr instanceof Expr.Literal literal) {
      return literal.value();
    }
    if (expr instanceof Expr.Read read) {
      Expr initial = read.variable().constantValue();
      return initial == null ? null : valueOf(initial);
    }
    if (expr instanceof Expr.Cast cast) {
      Object value = valueOf(cast.operand());
      return value == null ? null : convert(value, type);
    }
    if (expr instanceof Expr.Unary unary) {
      Object value = valueOf(unary.operand());
      return value == null ? null : apply(unary.operator(), value, type);
    }
    if (expr instanceof Expr.Binary binary) {
      Object right = valueOf(binary.right());
      Object left = right == null ? null : valueOf(binary.left());
      return left == null || right == null ? null : apply(binary.operator(), left, right, type);
    }
    if (expr instanceof Expr.Conditional choice
        && valueOf(choice.condition()) instanceof Boolean holds) {
      Object then = valueOf(choice.then());
      Object otherwise = valueOf(choice.otherwise());
      return then == null || otherwise == null ? null : holds ? then : otherwise;
    }
    return null;
  }

  /** The value of a constant whole number or character, or null. */
  public static @Nullable Long wholeValueOf(Expr expr) {
    Object value = valueOf(expr);
    return value == null || value instanceof Boolean || isFloating(value)
        ? null
        : number(value).longValue();
  }

  /** A boxed value after Java's cast to a primitive type. */
  public static Object convert(Object value, Primitive type) {
    if (value instanceof Boolean) {
      return value;
    }
    Number number = number(value);
    return switch (type) {
      case BYTE -> (Object) (int) number.byteValue();
      case SHORT -> (Object) (int) number.shortValue();
      case CHAR -> (Object) (char) number.intValue();
      case INT -> (Object) number.intValue();
      case LONG -> (Object) number.longValue();
      case FLOAT -> (Object) number.floatValue();
      default -> (Object) number.doubleValue();
    };
  }

  private static Number number(Object value) {
    return value instanceof Character character ? (int) character : (Number) value;
  }

  private static boolean isFloating(Object value) {
    return value instanceof Double || value instanceof Float;
  }

  private static Object apply(Operator operator, Object value, Primitive type) {
    if (value instanceof Boolean truth) {
      return !truth;
    }
    if (isFloating(value)) {
      return convert(-number(value).doubleValue(), type);
    }
    long whole = number(value).longValue();
    return convert(operator == Operator.NEGATE ? -whole : ~whole, type);
  }

  private static @Nullable Object apply(
      Operator operator, Object left, Object right, Primitive type) {
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return switch (operator) {
        case AND, BIT_AND -> a && b;
        case OR, BIT_OR -> a || b;
        case EQUAL -> a.equals(b);
        default -> !a.equals(b);
      };
    }
    Object result =
        isFloating(left) || isFloating(right)
            ? onDoubles(operator, number(left).doubleValue(), number(right).doubleValue())
            : onLongs(operator, number(left).longValue(), number(right).longValue(), type);
    return result == null ? null : convert(result, type);
  }

  private static Object onDoubles(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> (Object) (a + b);
      case SUBTRACT -> (Object) (a - b);
      case MULTIPLY -> (Object) (a * b);
      case DIVIDE -> (Object) (a / b);
      case REMAINDER -> (Object) (a % b);
      case LESS -> (Object) (a < b);
      case LESS_OR_EQUAL -> (Object) (a <= b);
      case GREATER -> (Object) (a > b);
      case GREATER_OR_EQUAL -> (Object) (a >= b);
      case EQUAL -> (Object) (a == b);
      default -> (Object) (a != b);
    };
  }

  private static @Nullable Object onLongs(Operator operator, long a, long b, Primitive type) {
    boolean narrow = type != Primitive.LONG;
    long distance = b & (narrow ? 31 : 63);
    return switch (operator) {
      case ADD -> (Object) (a + b);
      case SUBTRACT -> (Object) (a - b);
      case MULTIPLY -> (Object) (a * b);
      case DIVIDE -> b == 0 ? null : (Object) (a / b);
      case REMAINDER -> b == 0 ? null : (Object) (a % b);
      case SHIFT_LEFT -> (Object) (a << distance);
      case SHIFT_RIGHT -> (Object) (a >> distance);
      case UNSIGNED_SHIFT_RIGHT -> (Object) ((narrow ? a & 0xFFFF_FFFFL : a) >>> distance);
      case BIT_AND -> (Object) (a & b);
      case BIT_OR -> (Object) (a | b);
      case BIT_XOR -> (Object) (a ^ b);
      default -> onDoubles(operator, Long.compare(a, b), 0);
    };
  }
}
