package dev.loopwright.dialect.elevenl;

import static dev.loopwright.ast.RuntimeTypes.tuple;
import static dev.loopwright.dialect.elevenl.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.Types.INT;
import static dev.loopwright.dialect.elevenl.Types.isTuple;
import static dev.loopwright.dialect.elevenl.Types.items;
import static dev.loopwright.dialect.elevenl.Types.withParts;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.elevenl.Geometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Tuples of numbers as vectors: their arithmetic works item by item. */
final class Vectors {
  private Vectors() {}

  static Expr combine(Code code, String operator, Expr left, Expr right) {
    boolean both = isTuple(left.type()) && isTuple(right.type());
    if (both && items(left.type()).size() != items(right.type()).size()) {
      throw Arithmetic.inapplicable(code, operator, left, right);
    }
    Type shape = (isTuple(left.type()) ? left : right).type();
    if (both
        && isGeometric(shape)
        && isGeometric(right.type())
        && Set.of("+", "-").contains(operator)) {
      return code.call(Geometry.class, operator.equals("+") ? "add" : "subtract", left, right);
    } else if (isGeometric(left.type())
        && (right.type() == INT || right.type() == DOUBLE)
        && Set.of("*", "/").contains(operator)) {
      return code.call(Geometry.class, operator.equals("*") ? "multiply" : "divide", left, right);
    }
    return withBoth(
        code,
        left,
        right,
        (a, b) -> {
          List<Expr> items = new ArrayList<>();
          for (int i = 0; i < items(shape).size(); i++) {
            items.add(Arithmetic.apply(code, operator, item(code, a, i), item(code, b, i)));
          }
          Expr result = Tuples.of(code, items);
          return code.cast(result, withParts(shape, items(result.type())));
        });
  }

  /** The built-in function of this name, or null if there is none. */
  static @Nullable Expr function(Call call) {
    Code code = call.code();
    if (isInGeometry(call)) {
      return code.call(
          Geometry.class, call.name(), call.rest(0).stream().map(code::present).toList());
    }
    return switch (call.name()) {
      case "dot" -> withBoth(code, vector(call, 0), vector(call, 1), (a, b) -> dot(code, a, b));
      case "cross" -> withBoth(code, vector(call, 0), vector(call, 1), (a, b) -> cross(code, a, b));
      case "sqlen" -> code.let(vector(call, 0), "vector", v -> dot(code, v, v));
      case "length" -> length(code, vector(call, 0));
      case "distance" -> length(code, combine(code, "-", vector(call, 0), vector(call, 1)));
      case "normalize" ->
          code.let(vector(call, 0), "vector", v -> combine(code, "/", v, length(code, v)));
      case "perp" ->
          code.let(
              vector(call, 0),
              "vector",
              v ->
                  Tuples.of(
                      code,
                      List.of(code.unary(Operator.NEGATE, item(code, v, 1)), item(code, v, 0))));
      default -> null;
    };
  }

  /** Whether the runtime has methods for vectors of this type. Others are spelled out. */
  private static boolean isGeometric(Type type) {
    return type.equals(tuple(List.of(DOUBLE, DOUBLE)))
        || type.equals(tuple(List.of(DOUBLE, DOUBLE, DOUBLE)));
  }

  private static boolean isInGeometry(Call call) {
    boolean binary = Set.of("dot", "cross").contains(call.name());
    if (!binary && !Set.of("length", "normalize").contains(call.name())) {
      return false;
    }
    Type type = call.value(0).type();
    return isGeometric(type)
        && call.count() == (binary ? 2 : 1)
        && (!binary || call.value(1).type().equals(type))
        && (items(type).size() == 3 || !call.name().equals("cross"));
  }

  private static Expr vector(Call call, int index) {
    Expr value = Tuples.viewOf(call.code(), call.value(index));
    if (!isTuple(value.type())) {
      throw call.wrongArgument(index, "a tuple of numbers");
    }
    return value;
  }

  private static Expr withBoth(Code code, Expr left, Expr right, BinaryOperator<Expr> use) {
    return held(code, left, "vector", a -> held(code, right, "other vector", b -> use.apply(a, b)));
  }

  /** A tuple that is written out of simple items needs no variable: its items are used directly. */
  private static Expr held(Code code, Expr value, String name, UnaryOperator<Expr> use) {
    if (value.isCallOf(Tuple.class, "of")
        && Code.arguments(value).stream().allMatch(Expr::isSimple)) {
      return use.apply(value);
    }
    return code.let(value, isTuple(value.type()) ? name : "scalar", use);
  }

  /** An item of a tuple; a plain number stands for each item. */
  private static Expr item(Code code, Expr value, int index) {
    return isTuple(value.type()) ? Tuples.item(code, value, index) : value;
  }

  private static Expr length(Code code, Expr vector) {
    return isGeometric(vector.type())
        ? code.call(Geometry.class, "length", vector)
        : code.let(vector, "vector", v -> code.call(Math.class, "sqrt", dot(code, v, v)));
  }

  private static Expr dot(Code code, Expr a, Expr b) {
    Expr sum = product(code, a, 0, b, 0);
    for (int i = 1; i < Math.max(items(a.type()).size(), items(b.type()).size()); i++) {
      sum = Arithmetic.apply(code, "+", sum, product(code, a, i, b, i));
    }
    return sum;
  }

  private static Expr cross(Code code, Expr a, Expr b) {
    if (items(a.type()).size() == 2) {
      return minor(code, a, b, 0, 1);
    }
    return Tuples.of(
        code, List.of(minor(code, a, b, 1, 2), minor(code, a, b, 2, 0), minor(code, a, b, 0, 1)));
  }

  private static Expr minor(Code code, Expr a, Expr b, int i, int j) {
    return Arithmetic.apply(code, "-", product(code, a, i, b, j), product(code, a, j, b, i));
  }

  private static Expr product(Code code, Expr a, int i, Expr b, int j) {
    return Arithmetic.apply(code, "*", item(code, a, i), item(code, b, j));
  }
}
