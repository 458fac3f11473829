package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.element;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.rules.Conformance;
import dev.loopwright.dialect.elevenl.rules.Containers;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.runtime.elevenl.Sets;
import org.jspecify.annotations.Nullable;

/** The methods of Set. */
final class SetMethods {
  private SetMethods() {}

  static @Nullable Expr method(Call call) {
    ExprBuilder code = call.code();
    Expr set = call.value(0);
    Type element = element(set.type());
    Conformance.requireOrder(code, element);
    return switch (call.name()) {
      case "add" -> code.method(set, "add", call.as(1, element));
      case "discard" -> code.method(set, "remove", call.as(1, element));
      case "remove" -> code.call(Sets.class, "remove", set, call.as(1, element));
      case "pop" -> code.cast(code.call(Sets.class, "pop", set), element);
      case "clear", "drop" -> code.method(set, "clear");
      case "update" -> code.method(set, "addAll", Containers.others(code, set, call.value(1)));
      case "union" -> Containers.setOperator(code, "[|]", set, call.value(1));
      case "intersection" -> Containers.setOperator(code, "[&]", set, call.value(1));
      case "difference" -> Containers.setOperator(code, "-", set, call.value(1));
      case "symmetric_difference" -> Containers.setOperator(code, "(+)", set, call.value(1));
      case "is_subset" -> code.call(Sets.class, "isSubset", set, call.as(1, set.type()));
      case "lower_bound", "upper_bound" -> {
        String method = call.name().equals("lower_bound") ? "ceiling" : "higher";
        yield code.cast(code.method(set, method, call.as(1, element)), element.orNull());
      }
      default -> null;
    };
  }
}
