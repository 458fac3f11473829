package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.items;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Tuples;
import dev.loopwright.dialect.elevenl.rules.Vectors;
import dev.loopwright.runtime.elevenl.Geometry;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The built-in functions on tuples of numbers. */
final class VectorFunctions {
  private VectorFunctions() {}

  /** The built-in function of this name, or null if there is none. */
  static @Nullable Expr function(Call call) {
    ExprBuilder code = call.code();
    if (isInGeometry(call)) {
      return code.call(
          Geometry.class, call.name(), call.rest(0).stream().map(code::present).toList());
    }
    return switch (call.name()) {
      case "dot" ->
          Vectors.withBoth(code, vector(call, 0), vector(call, 1), (a, b) -> dot(code, a, b));
      case "cross" ->
          Vectors.withBoth(code, vector(call, 0), vector(call, 1), (a, b) -> cross(code, a, b));
      case "sqlen" -> code.let(vector(call, 0), "vector", v -> dot(code, v, v));
      case "length" -> length(code, vector(call, 0));
      case "distance" -> length(code, Vectors.combine(code, "-", vector(call, 0), vector(call, 1)));
      case "normalize" ->
          code.let(vector(call, 0), "vector", v -> Vectors.combine(code, "/", v, length(code, v)));
      case "perp" ->
          code.let(
              vector(call, 0),
              "vector",
              v ->
                  Tuples.of(
                      code,
                      List.of(
                          code.unary(Operator.NEGATE, Vectors.item(code, v, 1)),
                          Vectors.item(code, v, 0))));
      default -> null;
    };
  }

  private static boolean isInGeometry(Call call) {
    boolean binary = Set.of("dot", "cross").contains(call.name());
    if (!binary && !Set.of("length", "normalize").contains(call.name())) {
      return false;
    }
    Type type = call.value(0).type();
    return Vectors.isGeometric(type)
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

  private static Expr length(ExprBuilder code, Expr vector) {
    return Vectors.isGeometric(vector.type())
        ? code.call(Geometry.class, "length", vector)
        : code.let(vector, "vector", v -> code.call(Math.class, "sqrt", dot(code, v, v)));
  }

  private static Expr dot(ExprBuilder code, Expr a, Expr b) {
    Expr sum = product(code, a, 0, b, 0);
    for (int i = 1; i < Math.max(items(a.type()).size(), items(b.type()).size()); i++) {
      sum = Arithmetic.apply(code, "+", sum, product(code, a, i, b, i));
    }
    return sum;
  }

  private static Expr cross(ExprBuilder code, Expr a, Expr b) {
    if (items(a.type()).size() == 2) {
      return minor(code, a, b, 0, 1);
    }
    return Tuples.of(
        code, List.of(minor(code, a, b, 1, 2), minor(code, a, b, 2, 0), minor(code, a, b, 0, 1)));
  }

  private static Expr minor(ExprBuilder code, Expr a, Expr b, int i, int j) {
    return Arithmetic.apply(code, "-", product(code, a, i, b, j), product(code, a, j, b, i));
  }

  private static Expr product(ExprBuilder code, Expr a, int i, Expr b, int j) {
    return Arithmetic.apply(code, "*", Vectors.item(code, a, i), Vectors.item(code, b, j));
  }
}
