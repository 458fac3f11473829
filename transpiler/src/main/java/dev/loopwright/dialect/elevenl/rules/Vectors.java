package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.ast.RuntimeTypes.tuple;
import static dev.loopwright.dialect.elevenl.model.Types.DOUBLE;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.items;
import static dev.loopwright.dialect.elevenl.model.Types.withParts;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.elevenl.Geometry;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Tuples of numbers as vectors: their arithmetic works item by item. */
public final class Vectors {
  private Vectors() {}

  public static Expr combine(ExprBuilder code, String operator, Expr left, Expr right) {
    boolean both = isTuple(left.type()) && isTuple(right.type());
    if (both && items(left.type()).size() != items(right.type()).size()) {
      throw code.inapplicable(operator, left, right);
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

  /** Whether the runtime has methods for vectors of this type. Others are spelled out. */
  public static boolean isGeometric(Type type) {
    return type.equals(tuple(List.of(DOUBLE, DOUBLE)))
        || type.equals(tuple(List.of(DOUBLE, DOUBLE, DOUBLE)));
  }

  public static Expr withBoth(ExprBuilder code, Expr left, Expr right, BinaryOperator<Expr> use) {
    return held(code, left, "vector", a -> held(code, right, "other vector", b -> use.apply(a, b)));
  }

  /** A tuple that is written out of simple items needs no variable: its items are used directly. */
  private static Expr held(ExprBuilder code, Expr value, String name, UnaryOperator<Expr> use) {
    if (value.isCallOf(Tuple.class, "of")
        && ExprBuilder.arguments(value).stream().allMatch(Expr::isSimple)) {
      return use.apply(value);
    }
    return code.let(value, isTuple(value.type()) ? name : "scalar", use);
  }

  /** An item of a tuple; a plain number stands for each item. */
  public static Expr item(ExprBuilder code, Expr value, int index) {
    return isTuple(value.type()) ? Tuples.item(code, value, index) : value;
  }
}
