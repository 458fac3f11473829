package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.ast.RuntimeTypes.unboxedSuffix;
import static dev.loopwright.dialect.elevenl.model.Types.BYTE;
import static dev.loopwright.dialect.elevenl.model.Types.INT;
import static dev.loopwright.dialect.elevenl.model.Types.RANGE;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.array;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isTuple;
import static dev.loopwright.dialect.elevenl.model.Types.part;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.rules.Appending;
import dev.loopwright.dialect.elevenl.rules.Conformance;
import dev.loopwright.dialect.elevenl.rules.Defaults;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Lambdas;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.dialect.elevenl.rules.Ordering;
import dev.loopwright.dialect.elevenl.rules.RangeForm;
import dev.loopwright.dialect.elevenl.rules.Sequences;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.elevenl.Bytes;
import dev.loopwright.runtime.elevenl.Edits;
import dev.loopwright.runtime.elevenl.Elements;
import dev.loopwright.runtime.elevenl.Formats;
import dev.loopwright.runtime.elevenl.Sorting;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods of Array and Deque. Those that only read apply to whatever has elements. */
final class ArrayMethods {

  private ArrayMethods() {}

  /** The method that the call names, or null if it is none of those that read. */
  static @Nullable Expr reading(Call call) {
    ExprBuilder code = call.code();
    return switch (call.name()) {
      case "map", "map2", "map3" -> Mappings.map(code, call.iterable(0), call.untyped(1));
      case "filter", "filter2", "filter3" ->
          Mappings.filter(
              code,
              call.value(0).type().equals(RANGE) ? call.value(0) : call.list(0),
              call.untyped(1));
      case "reduce" -> reduce(call);
      case "join" -> join(call);
      case "count" ->
          Ordering.holdsFloats(call.list(0).type())
              ? code.call(Elements.class, "count", call.list(0), sought(call))
              : code.call(Collections.class, "frequency", call.list(0), sought(call));
      case "index" -> index(call);
      case "find" -> find(call);
      case "is_sorted" -> {
        Conformance.requireOrder(code, call.list(0).type());
        yield code.call(Sorting.class, "isSorted", Numerics.signed(code, call.list(0)));
      }
      case "step" -> step(call);
      case "decode" -> {
        call.ignore(1, "encoding");
        yield code.call(Bytes.class, "decode", call.as(0, array(BYTE)));
      }
      case "hex" -> code.call(Formats.class, "hex", call.as(0, array(BYTE)));
      default -> null;
    };
  }

  /** The method that the call names, or null if it is none of those that change an array. */
  static @Nullable Expr changing(Call call) {
    ExprBuilder code = call.code();
    Expr list = call.value(0);
    Type element = element(list.type());
    boolean deque = list.type().is(Deque.class);
    return switch (call.name()) {
      case "append" -> Appending.append(code, list, call.untyped(1));
      case "extend" -> Appending.extend(code, list, call.untyped(1));
      case "append_left" -> deque ? code.method(list, "appendLeft", call.as(1, element)) : null;
      case "extend_left" ->
          code.method(list, "extendLeft", Sequences.convertElements(code, call.list(1), element));
      case "insert" -> code.method(list, "add", call.integer(1), call.as(2, element));
      case "pop" ->
          call.count() == 1 || Objects.equals(Numerics.literalValue(call.value(1)), -1L)
              ? code.cast(code.call(Lists.class, "pop", list), element)
              : removeAt(code, list, call.integer(1));
      case "pop_left" -> deque ? code.cast(code.method(list, "popLeft"), element) : null;
      case "pop_fast" ->
          code.cast(code.call(Edits.class, "popFast", list, call.integer(1)), element);
      case "remove" -> code.call(Edits.class, "remove", list, sought(call));
      case "clear", "drop" -> code.method(list, "clear");
      case "del" -> code.method(part(call), "clear");
      case "resize" -> {
        Expr filler = call.count() > 2 ? call.as(2, element) : Defaults.of(code, element);
        yield code.call(Edits.class, "resize", list, call.integer(1), filler);
      }
      case "reserve" -> code.after(List.of(call.integer(1)), code.nothing());
      case "sort" -> CollectionFunctions.sorted(call, list, "sort", 1);
      case "sort_range" -> CollectionFunctions.sorted(call, part(call), "sort", 2);
      case "reverse" -> code.call(Collections.class, "reverse", list);
      case "reverse_range" -> code.call(Collections.class, "reverse", part(call));
      case "next_permutation" -> {
        Conformance.requireOrder(code, element);
        yield code.call(Edits.class, "nextPermutation", Ordering.arguments(code, element, list));
      }
      default -> null;
    };
  }

  private static Expr removeAt(ExprBuilder code, Expr list, Expr index) {
    String method = unboxedSuffix(list.type()).isEmpty() ? "remove" : "removeAt";
    return code.cast(code.method(list, method, index), element(list.type()));
  }

  private static Expr part(Call call) {
    ExprBuilder code = call.code();
    return code.call(Edits.class, "part", call.value(0), RangeForm.places(code, call.untyped(1)));
  }

  private static Expr sought(Call call) {
    Type element = element(call.list(0).type());
    Conformance.requireEquality(call.code(), element);
    return call.as(1, element);
  }

  private static Expr index(Call call) {
    ExprBuilder code = call.code();
    Expr list = call.list(0);
    if (call.has(3, "end")) {
      list =
          Sequences.keepingType(
              code, list, Lists.class, "slice", code.literal(0), call.optional(3, "end", 0));
    }
    return call.has(2, "start")
        ? code.call(Elements.class, "index", list, sought(call), call.optional(2, "start", 0))
        : code.call(Elements.class, "index", list, sought(call));
  }

  private static Expr find(Call call) {
    ExprBuilder code = call.code();
    Expr list = call.list(0);
    Type element = element(list.type());
    boolean several = isTuple(call.value(1).type()) && !isTuple(element);
    Expr wanted = several ? Sequences.convertElements(code, call.list(1), element) : sought(call);
    Expr start = call.optional(2, "start", 0);
    return code.cast(
        code.call(Elements.class, several ? "findAny" : "find", list, wanted, start), INT.orNull());
  }

  private static Expr reduce(Call call) {
    ExprBuilder code = call.code();
    Expr source = call.iterable(0);
    Type element = element(source.type());
    if (call.count() < 3) {
      Expr function = Lambdas.over(code, call.untyped(1), List.of(element, element), element);
      return code.cast(code.call(Lists.class, "reduce", source, function), element);
    }
    Type start = call.value(1).type();
    boolean numbers = Numerics.isNumber(start) && Numerics.isNumber(element);
    Type type = numbers ? Numerics.wider(start, element) : start;
    Expr function = Lambdas.over(code, call.untyped(2), List.of(type, element), type);
    return code.cast(code.call(Lists.class, "reduce", source, call.as(1, type), function), type);
  }

  private static Expr join(Call call) {
    ExprBuilder code = call.code();
    if (call.value(0).type().equals(STRING) && "".equals(call.value(1).literalText())) {
      return call.value(0);
    }
    Expr source = Numerics.signed(code, call.iterable(0));
    Conformance.requireText(code, source.type());
    return element(source.type()).equals(STRING)
        ? code.call(String.class, "join", call.string(1), source)
        : code.call(Elements.class, "join", source, call.string(1));
  }

  private static @Nullable Expr step(Call call) {
    Expr range = call.value(0);
    return range.type().equals(RANGE) ? call.code().method(range, "step", call.integer(1)) : null;
  }
}
