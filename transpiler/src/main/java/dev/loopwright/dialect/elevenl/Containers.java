package dev.loopwright.dialect.elevenl;

import static dev.loopwright.dialect.elevenl.Types.CHAR;
import static dev.loopwright.dialect.elevenl.Types.INT;
import static dev.loopwright.dialect.elevenl.Types.STRING;
import static dev.loopwright.dialect.elevenl.Types.VOID;
import static dev.loopwright.dialect.elevenl.Types.array;
import static dev.loopwright.dialect.elevenl.Types.element;
import static dev.loopwright.dialect.elevenl.Types.isDict;
import static dev.loopwright.dialect.elevenl.Types.isList;
import static dev.loopwright.dialect.elevenl.Types.isSet;
import static dev.loopwright.dialect.elevenl.Types.isTuple;
import static dev.loopwright.dialect.elevenl.Types.items;
import static dev.loopwright.dialect.elevenl.Types.part;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.elevenl.DefaultDict;
import dev.loopwright.runtime.elevenl.Dict;
import dev.loopwright.runtime.elevenl.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/** Dictionaries, sets and deques. As a meaning, it is a dictionary of keys and values in turn. */
record Containers() implements Meaning {
  @Override
  public Expr apply(Code code) {
    Type expected = code.site().expected() == null ? VOID : code.site().expected().withoutNull();
    List<List<Expr>> columns = List.of(new ArrayList<>(), new ArrayList<>());
    List<List<Expr>> written = List.of(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < code.site().operandCount(); i++) {
      written.get(i % 2).add(code.site().untyped(i));
      columns
          .get(i % 2)
          .add(code.site().operand(i, isDict(expected) ? part(expected, i % 2) : null));
    }
    List<Type> types = new ArrayList<>();
    for (List<Expr> column : columns) {
      types.add(
          isDict(expected)
              ? part(expected, types.size())
              : Sequences.common(
                  code, Sequences.charsIfAllSingle(code, column, written.get(types.size()))));
    }
    Conformance.requireOrder(code, types.get(0));
    List<Expr> items = new ArrayList<>();
    for (int i = 0; i < columns.get(0).size(); i++) {
      Expr key = code.convert(columns.get(0).get(i), types.get(0));
      items.add(
          TupleValues.of(code, List.of(key, code.convert(columns.get(1).get(i), types.get(1)))));
    }
    return Exprs.callStatic(code.span(), Dict.class, "of", items)
        .withTypeArguments(types.get(0), types.get(1));
  }

  /** The container's constructor that the call names, or null. */
  static @Nullable Expr function(Call call) {
    Code code = call.code();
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
              ? collect(code, call.list(0), array(element(call.list(0).type())))
              : call.list(0);
      case "Set" -> collect(call, NavigableSet.class);
      case "Deque" -> collect(call, Deque.class);
      case "Dict" -> dictionary(call, Dict.class);
      case "DefaultDict" -> dictionary(call, DefaultDict.class);
      case "Counter" -> {
        Type element = element(call.iterable(0).type());
        Conformance.requireOrder(code, element);
        Expr counts = code.call(DefaultDict.class, "count", call.iterable(0));
        yield code.cast(counts, Type.of(DefaultDict.class, element, INT));
      }
      default -> null;
    };
  }

  private static Expr collect(Call call, Class<?> kind) {
    Expr source = call.iterable(0);
    return collect(call.code(), source, Type.of(kind, element(source.type())));
  }

  private static Expr dictionary(Call call, Class<?> kind) {
    Code code = call.code();
    Expr items = call.iterable(0);
    if (call.count() == 2) {
      items = Mappings.map(code, items, call.untyped(1));
    }
    Type item = element(items.type());
    if (!isTuple(item) || items(item).size() != 2) {
      throw call.wrongArgument(0, "pairs of a key and a value");
    }
    return collect(code, items, Type.of(kind, part(item, 0), part(item, 1)));
  }

  /** A container of the given type, from a Java collection of its elements. */
  static Expr collect(Code code, Expr elements, Type type) {
    if (isList(type) && !type.is(Deque.class)) {
      return Sequences.collect(code, elements, element(type));
    } else if (type.is(Deque.class)) {
      return code.cast(code.call(Deque.class, "copyOf", elements), type);
    }
    Conformance.requireOrder(code, part(type, 0));
    Expr result =
        code.call(isSet(type) ? Sets.class : Dict.class, "copyOf", Sequences.withoutCopy(elements));
    if (type.is(DefaultDict.class)) {
      result = code.call(DefaultDict.class, "copyOf", result, Defaults.of(code, part(type, 1)));
    }
    return code.cast(result, type);
  }

  static @Nullable Expr dictMethod(Call call) {
    Code code = call.code();
    Expr dict = call.value(0);
    Type value = part(dict.type(), 1);
    return switch (call.name()) {
      case "keys" -> Sequences.collect(code, code.method(dict, "keySet"), part(dict.type(), 0));
      case "values" -> Sequences.collect(code, code.method(dict, "values"), value);
      case "items" -> call.list(0);
      case "find", "get" -> lookUp(call, dict, value);
      case "set_default" ->
          code.cast(code.method(dict, "setDefault", key(call), call.as(2, value)), value);
      case "pop" -> code.cast(code.method(dict, "pop", key(call)), value);
      case "update" ->
          code.method(dict, "putAll", call.as(1, Type.of(Dict.class, part(dict.type(), 0), value)));
      case "clear", "drop" -> code.method(dict, "clear");
      default -> null;
    };
  }

  private static Expr key(Call call) {
    return Index.key(call.code(), call.value(0), call.value(1));
  }

  private static Expr lookUp(Call call, Expr dict, Type value) {
    Code code = call.code();
    if (!call.gives(2, "default")) {
      return code.cast(code.method(dict, "get", key(call)), value.orNull());
    }
    Expr otherwise = call.value(2, "default");
    if (value == CHAR && Texts.charIfSingle(code, otherwise).type().equals(STRING)) {
      Expr found = code.cast(code.method(dict, "get", key(call)), value.orNull());
      return Coalescing.of(code, found, otherwise);
    }
    Expr fallback = code.convert(otherwise, value);
    return code.cast(code.method(dict, "getOrDefault", key(call), fallback), value);
  }

  static @Nullable Expr setMethod(Call call) {
    Code code = call.code();
    Expr set = call.value(0);
    Type element = element(set.type());
    Conformance.requireOrder(code, element);
    return switch (call.name()) {
      case "add" -> code.method(set, "add", call.as(1, element));
      case "discard" -> code.method(set, "remove", call.as(1, element));
      case "remove" -> code.call(Sets.class, "remove", set, call.as(1, element));
      case "pop" -> code.cast(code.call(Sets.class, "pop", set), element);
      case "clear", "drop" -> code.method(set, "clear");
      case "update" ->
          code.method(
              set, "addAll", others(code, set, code.value(Copies.original(call.untyped(1)))));
      case "union" -> setOperator(code, "[|]", set, call.value(1));
      case "intersection" -> setOperator(code, "[&]", set, call.value(1));
      case "difference" -> setOperator(code, "-", set, call.value(1));
      case "symmetric_difference" -> setOperator(code, "(+)", set, call.value(1));
      case "is_subset" -> code.call(Sets.class, "isSubset", set, call.as(1, set.type()));
      case "lower_bound", "upper_bound" -> {
        String method = call.name().equals("lower_bound") ? "ceiling" : "higher";
        yield code.cast(code.method(set, method, call.as(1, element)), element.orNull());
      }
      default -> null;
    };
  }

  static Expr setOperator(Code code, String operator, Expr set, Expr other) {
    String method =
        switch (operator) {
          case "[|]" -> "union";
          case "[&]" -> "intersection";
          case "-" -> "difference";
          case "(+)" -> "symmetricDifference";
          default -> throw Arithmetic.inapplicable(code, operator, set, other);
        };
    return Sequences.keepingType(code, set, Sets.class, method, others(code, set, other));
  }

  private static Expr others(Code code, Expr set, Expr other) {
    return other.type().equals(set.type())
        ? other
        : Sequences.convertElements(code, Sequences.asList(code, other), element(set.type()));
  }
}
