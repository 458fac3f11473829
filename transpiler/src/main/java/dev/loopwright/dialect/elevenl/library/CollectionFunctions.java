package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.ast.RuntimeTypes.tuple;
import static dev.loopwright.ast.RuntimeTypes.unboxedSuffix;
import static dev.loopwright.dialect.elevenl.model.Types.BIG;
import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.UINT64;
import static dev.loopwright.dialect.elevenl.model.Types.VOID;
import static dev.loopwright.dialect.elevenl.model.Types.array;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isText;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.items;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.Conformance;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Index;
import dev.loopwright.dialect.elevenl.rules.Lambdas;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Member;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.dialect.elevenl.rules.Ordering;
import dev.loopwright.dialect.elevenl.rules.Sequences;
import dev.loopwright.dialect.elevenl.rules.Texts;
import dev.loopwright.dialect.elevenl.rules.Tuples;
import dev.loopwright.runtime.Range;
import dev.loopwright.runtime.Text;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.elevenl.Combinations;
import dev.loopwright.runtime.elevenl.Elements;
import dev.loopwright.runtime.elevenl.Numbers;
import dev.loopwright.runtime.elevenl.Sorting;
import dev.loopwright.runtime.elevenl.Strings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The built-in functions that go through the elements of collections. */
final class CollectionFunctions {
  private static final Type INFERRED = Type.Special.UNTYPED;

  private CollectionFunctions() {}

  /** The function that the call names, or null if it is none of these. */
  static @Nullable Expr function(Call call) {
    ExprBuilder code = call.code();
    return switch (call.name()) {
      case "sum" -> total(call, "+", 0);
      case "product" -> total(call, "*", 1);
      case "any", "all" -> quantifier(call);
      case "min", "max" -> call.count() == 1 ? extreme(call) : extremeOfArguments(call);
      case "sorted" -> sortedCopy(call);
      case "tuple_sorted" -> sortedTuple(call);
      case "reversed" -> reversed(code, call.value(0));
      case "enumerate" ->
          call.has(1, "start")
              ? combine(
                  code,
                  "zip",
                  List.of(
                      code.call(Range.class, "from", call.optional(1, "start", 0)),
                      call.iterable(0)))
              : code.cast(
                  code.call(Combinations.class, "enumerate", call.iterable(0)),
                  array(tuple(List.of(INT, element(call.iterable(0).type())))));
      case "zip" -> combine(code, "zip", iterables(call, call.count()));
      case "cart_product" ->
          call.has("repeat")
              ? code.cast(
                  code.call(
                      Combinations.class, "power", call.list(0), call.optional(1, "repeat", 1)),
                  array(call.list(0).type()))
              : combine(code, "product", iterables(call, call.count()));
      case "multiloop" -> multiloop(call, call.count() - 1);
      case "multiloop_filtered" -> multiloop(call, call.count() - 2);
      default -> null;
    };
  }

  private static Expr total(Call call, String operator, int neutral) {
    ExprBuilder code = call.code();
    Expr list = call.list(0);
    Type element = element(list.type());
    if (element == BOOL && neutral == 0) {
      return code.call(Collections.class, "frequency", list, code.literal(true));
    }
    Type type = Numerics.isNumber(element) ? Numerics.promote(element, element) : element;
    if (element != BOOL && element != CHAR && !unboxedSuffix(list.type()).isEmpty()) {
      Expr total = code.call(Lists.class, call.name(), list);
      return Numerics.isInteger(type) ? Numerics.wrap(code, total, type) : total;
    }
    Expr start = Numerics.isNumber(type) ? code.convert(code.literal(neutral), type) : null;
    Expr step =
        code.lambda(
            List.of(call.name(), "element"),
            List.of(type, element),
            pair -> Arithmetic.apply(code, operator, pair.get(0), pair.get(1)));
    return start == null
        ? code.call(Lists.class, "reduce", list, step)
        : code.call(Lists.class, "reduce", list, start, step);
  }

  /**
   * Over {@code xs.map(test)}, it stops at the first element that decides, as the reference does.
   */
  private static Expr quantifier(Call call) {
    ExprBuilder code = call.code();
    Expr argument = call.untyped(0);
    if (LoweringRule.of(argument) instanceof Named inner
        && inner.isMethod()
        && inner.name().equals("map")
        && LoweringRule.operands(argument).size() == 2) {
      Expr source = Sequences.asIterable(code, code.value(LoweringRule.operands(argument).get(0)));
      Expr test =
          Lambdas.overElement(
              code, LoweringRule.operands(argument).get(1), element(source.type()), BOOL);
      return code.call(Lists.class, call.name(), source, test);
    }
    Expr source = call.iterable(0);
    Expr test = code.lambda("element", element(source.type()), each -> code.convert(each, BOOL));
    return code.call(Lists.class, call.name(), source, test);
  }

  private static Expr extreme(Call call) {
    ExprBuilder code = call.code();
    Expr source = call.iterable(0);
    if (!call.has("default")) {
      return extremeOf(call, source);
    }
    Expr otherwise = call.named("default");
    return code.let(
        source,
        "elements",
        held ->
            code.conditional(
                Objects.requireNonNull(Member.builtIn(code, held, "empty")),
                otherwise,
                extremeOf(call, held)));
  }

  private static Expr extremeOf(Call call, Expr source) {
    ExprBuilder code = call.code();
    Type element = element(source.type());
    Expr key = key(call, Integer.MAX_VALUE, element);
    return code.cast(
        key == null
            ? code.call(Sorting.class, call.name(), Sequences.withoutCopy(source))
            : code.call(Sorting.class, call.name(), source, key),
        element);
  }

  private static Expr extremeOfArguments(Call call) {
    ExprBuilder code = call.code();
    List<Expr> values = call.rest(0).stream().map(code::present).toList();
    if (values.isEmpty()) {
      throw code.reject(Message.NOTHING_TO_COMPARE, call.name());
    }
    Type type = Sequences.common(code, values);
    boolean primitive = type.representation() instanceof Type.Primitive;
    boolean direct = Numerics.isNumber(type) && type != BOOL && !type.equals(UINT64);
    if (call.has("key") || !direct || !(primitive || type.equals(BIG))) {
      return extremeOf(call, Sequences.literal(code, values, type));
    }
    // Java's own would answer NaN, and tell -0.0 from 0.0.
    Class<?> owner = Numerics.isFloating(type) ? Numbers.class : Math.class;
    Expr best = code.convert(values.get(0), type);
    for (Expr value : values.subList(1, values.size())) {
      Expr next = code.convert(value, type);
      best =
          primitive
              ? code.cast(code.call(owner, call.name(), best, next), type)
              : code.method(best, call.name(), next);
    }
    return best;
  }

  /** The function whose results are compared in place of the elements, if one is needed. */
  private static @Nullable Expr key(Call call, int position, Type element) {
    ExprBuilder code = call.code();
    if (call.gives(position, "key")) {
      Expr function = call.untyped(position, "key");
      Expr key = Lambdas.overElement(code, function, element, INFERRED);
      Type result = Lambdas.result(code, key);
      Conformance.requireOrder(code, result);
      return Ordering.holdsUnsigned(result)
          ? Lambdas.overElement(code, function, element, Types.replace(result, UINT64, BIG))
          : key;
    }
    Conformance.requireOrder(code, element);
    return Ordering.holdsUnsigned(element)
        ? code.lambda("element", element, each -> Numerics.signed(code, each))
        : null;
  }

  /** What {@code cmp_to_key} makes of a function, whose result need not fit an int. */
  private static Expr comparator(ExprBuilder code, Expr function, Type element) {
    List<Type> pair = List.of(element, element);
    Expr typed = Lambdas.over(code, function, pair, INFERRED);
    return Lambdas.result(code, typed) == INT
        ? typed
        : code.call(Sorting.class, "bySign", Lambdas.over(code, function, pair, Types.DOUBLE));
  }

  /** Sorts by the call's {@code key} and {@code reverse}, which may stand at a position. */
  static Expr sorted(Call call, Expr list, String method, int position) {
    ExprBuilder code = call.code();
    Type element = element(list.type());
    List<Expr> arguments = new ArrayList<>(List.of(list));
    if (call.gives(position, "key")
        && LoweringRule.of(call.untyped(position, "key")) instanceof Named inner
        && !inner.isMethod()
        && inner.name().equals("cmp_to_key")) {
      Expr comparison = LoweringRule.operands(call.untyped(position, "key")).get(0);
      arguments.add(comparator(code, comparison, element));
      arguments.add(call.optional(position + 1, "reverse", false));
      return finishSort(code, method + "With", arguments);
    }
    Expr key = key(call, position, element);
    Expr reverse = call.optional(position + 1, "reverse", false);
    if (Constants.valueOf(reverse) instanceof Boolean descends) {
      if (key != null) {
        arguments.add(key);
      }
      return finishSort(code, descends ? method + "Descending" : method, arguments);
    }
    arguments.add(key != null ? key : code.lambda("element", element, each -> each));
    arguments.add(reverse);
    return finishSort(code, method, arguments);
  }

  /** A sorted string is a string again. */
  private static Expr sortedCopy(Call call) {
    ExprBuilder code = call.code();
    boolean text = call.value(0).type().equals(STRING);
    if (text && code.site().operandCount() == 1) {
      return code.call(Strings.class, "sorted", call.value(0));
    }
    Expr sorted = sorted(call, call.list(0), "sorted", 1);
    return text ? code.call(Elements.class, "join", sorted, code.literal("")) : sorted;
  }

  private static Expr finishSort(ExprBuilder code, String method, List<Expr> arguments) {
    Expr result = code.call(Sorting.class, method, arguments);
    return result.type() == VOID ? result : code.cast(result, arguments.get(0).type());
  }

  private static Expr sortedTuple(Call call) {
    ExprBuilder code = call.code();
    Type type = call.value(0).type();
    Expr sorted = sorted(call, call.list(0), "sorted", 1);
    if (!isTuple(type)) {
      return sorted;
    }
    return code.let(
        sorted,
        "sorted",
        held -> {
          List<Expr> items = new ArrayList<>();
          for (int i = 0; i < items(type).size(); i++) {
            items.add(new Index(false).read(code, List.of(held, code.literal(i))));
          }
          return Tuples.of(code, items);
        });
  }

  private static Expr reversed(ExprBuilder code, Expr value) {
    return isText(value.type())
        ? code.call(Text.class, "reversed", Texts.string(code, value))
        : Sequences.keepingType(code, Sequences.asList(code, value), Lists.class, "reversed");
  }

  private static List<Expr> iterables(Call call, int count) {
    int most = call.name().equals("zip") ? 3 : 4;
    if (count < 2 || count > most) {
      throw call.code().reject(Message.COLLECTION_COUNT, call.name(), most);
    }
    List<Expr> sources = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      sources.add(call.iterable(i));
    }
    return sources;
  }

  private static Expr combine(ExprBuilder code, String method, List<Expr> sources) {
    List<Type> items = sources.stream().map(source -> element(source.type())).toList();
    return code.cast(code.call(Combinations.class, method, sources), array(tuple(items)));
  }

  private static Expr multiloop(Call call, int sources) {
    ExprBuilder code = call.code();
    Expr choices = combine(code, "product", iterables(call, sources));
    if (sources + 2 == call.count()) {
      choices = Mappings.filter(code, choices, call.untyped(sources));
    }
    return Mappings.map(code, choices, call.untyped(call.count() - 1));
  }
}
