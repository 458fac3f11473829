package dev.loopwright.dialect.elevenl.rules;

import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isSet;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.elevenl.DefaultDict;
import dev.loopwright.runtime.elevenl.Dict;
import dev.loopwright.runtime.elevenl.Sets;
import dev.loopwright.runtime.elevenl.Values;

/** Makes and combines containers of any kind. */
public final class Containers {
  private Containers() {}

  /** A container of the given type, from a Java collection of its elements. */
  public static Expr collect(ExprBuilder code, Expr elements, Type type) {
    if (isList(type) && !type.is(Deque.class)) {
      return Sequences.collect(code, elements, element(type));
    } else if (type.is(Deque.class)) {
      return code.cast(code.call(Deque.class, "copyOf", elements), type);
    }
    Conformance.requireOrder(code, part(type, 0));
    Expr result =
        code.call(
            isSet(type) ? Sets.class : Dict.class,
            "copyOf",
            Ordering.arguments(code, part(type, 0), Sequences.withoutCopy(elements)));
    if (type.is(DefaultDict.class)) {
      result = code.call(DefaultDict.class, "copyOf", result, Defaults.of(code, part(type, 1)));
    }
    return code.cast(result, type);
  }

  public static Expr setOperator(ExprBuilder code, String operator, Expr set, Expr other) {
    String method =
        switch (operator) {
          case "[|]" -> "union";
          case "[&]" -> "intersection";
          case "-" -> "difference";
          case "(+)" -> "symmetricDifference";
          default -> throw code.inapplicable(operator, set, other);
        };
    return Sequences.keepingType(code, set, Sets.class, method, others(code, set, other));
  }

  public static Expr others(ExprBuilder code, Expr set, Expr other) {
    return other.type().equals(set.type())
        ? other
        : Sequences.convertElements(code, Sequences.asList(code, other), element(set.type()));
  }

  /** The built-in {@code copy}. */
  public static Expr copy(ExprBuilder code, Expr value) {
    return value.type().representation() instanceof Type.Primitive
        ? value
        : code.cast(code.call(Values.class, "copy", value), value.type());
  }
}
