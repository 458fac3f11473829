package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.array;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isDict;
import static dev.loopwright.dialect.elevenl.model.Types.isList;
import static dev.loopwright.dialect.elevenl.model.Types.isSet;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.items;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.rules.Conformance;
import dev.loopwright.dialect.elevenl.rules.Containers;
import dev.loopwright.dialect.elevenl.rules.Defaults;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Ordering;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.elevenl.DefaultDict;
import dev.loopwright.runtime.elevenl.Dict;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** The built-in functions that make a container from the elements of another. */
final class ContainerFunctions {
  private ContainerFunctions() {}

  /** The container's constructor that the call names, or null. */
  static @Nullable Expr function(Call call) {
    ExprBuilder code = call.code();
    Type expected = code.site().expected();
    if (code.site().operandCount() == 0
        && expected != null
        && ((call.name().equals("Dict") && isDict(expected))
            || (call.name().equals("Set") && isSet(expected)))) {
      return Defaults.of(code, expected);
    }
    return switch (call.name()) {
      case "Array" ->
          isList(call.value(0).type())
              ? Containers.collect(code, call.list(0), array(element(call.list(0).type())))
              : call.list(0);
      case "Set" -> collect(call, NavigableSet.class);
      case "Deque" -> collect(call, Deque.class);
      case "Dict" -> dictionary(call, Dict.class);
      case "DefaultDict" -> dictionary(call, DefaultDict.class);
      case "Counter" -> {
        Type element = element(call.iterable(0).type());
        Conformance.requireOrder(code, element);
        Expr counts =
            code.call(
                DefaultDict.class, "count", Ordering.arguments(code, element, call.iterable(0)));
        yield code.cast(counts, Type.of(DefaultDict.class, element, INT));
      }
      default -> null;
    };
  }

  private static Expr collect(Call call, Class<?> kind) {
    Expr source = call.iterable(0);
    return Containers.collect(call.code(), source, Type.of(kind, element(source.type())));
  }

  private static Expr dictionary(Call call, Class<?> kind) {
    ExprBuilder code = call.code();
    Expr items = call.iterable(0);
    if (call.count() == 2) {
      items = Mappings.map(code, items, call.untyped(1));
    }
    Type item = element(items.type());
    if (!isTuple(item) || items(item).size() != 2) {
      throw call.wrongArgument(0, "pairs of a key and a value");
    }
    return Containers.collect(code, items, Type.of(kind, part(item, 0), part(item, 1)));
  }
}
