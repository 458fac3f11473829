package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.RANGE;
import static dev.loopwright.dialect.elevenl.model.Types.STRING;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.isList;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.Conformance;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Numerics;
import dev.loopwright.dialect.elevenl.rules.Ordering;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.rules.RangeForm;
import dev.loopwright.dialect.elevenl.rules.Sequences;
import dev.loopwright.runtime.elevenl.Heap;
import dev.loopwright.runtime.elevenl.Randoms;
import dev.loopwright.runtime.elevenl.Regexes;
import dev.loopwright.runtime.elevenl.Sorting;
import dev.loopwright.runtime.elevenl.TextFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions and constants of the built-in modules. */
final class Modules {
  private Modules() {}

  /** The function or constant that the call names, or null. */
  static @Nullable Expr function(Call call) {
    ExprBuilder code = call.code();
    return switch (call.name()) {
      case "math:pi" -> code.constant(Math.class, "PI");
      case "math:e" -> code.constant(Math.class, "E");
      case ":stdin", ":stdout", ":stderr" -> code.call(TextFile.class, call.name().substring(1));

      case "re:" -> code.call(Regexes.class, "compile", call.string(0));
      case "random:" -> random(call);
      case "random:seed" -> code.call(Randoms.class, "seed", call.integer(0));
      case "random:shuffle" ->
          call.value(0).type().equals(STRING)
              ? Place.store(
                  code, call.untyped(0), code.call(Randoms.class, "shuffled", call.value(0)))
              : code.call(Randoms.class, "shuffle", changedList(call));
      case "random:choice" ->
          code.cast(code.call(Randoms.class, "choice", call.list(0)), element(call.list(0).type()));
      case "random:sample" ->
          Sequences.keepingType(code, call.list(0), Randoms.class, "sample", call.integer(1));
      case "bits:length" -> IntegerMethods.bitLength(code, MathFunctions.integer(call, 0));
      case "bits:popcount" -> IntegerMethods.bitCount(code, MathFunctions.integer(call, 0));
      case "bisect:left" -> bisect(call, "bisectLeft");
      case "bisect:right" -> bisect(call, "bisectRight");
      case "minheap:push", "minheap:pop", "minheap:heapify" -> heap(call, "MIN");
      case "maxheap:push", "maxheap:pop", "maxheap:heapify" -> heap(call, "MAX");
      default -> ofOwnClass(call);
    };
  }

  private static @Nullable Expr ofOwnClass(Call call) {
    return switch (call.name().substring(0, call.name().indexOf(':'))) {
      case "os", "fs" -> SystemModules.function(call);
      case "csv" -> CsvModule.function(call);
      case "json" -> JsonModule.function(call);
      case "time" -> TimeModule.function(call);
      default -> null;
    };
  }

  private static Expr changedList(Call call) {
    if (!isList(call.value(0).type())) {
      throw call.wrongArgument(0, "an array");
    }
    return call.value(0);
  }

  private static Expr random(Call call) {
    ExprBuilder code = call.code();
    if (call.count() == 0) {
      return code.call(Randoms.class, "fraction");
    } else if (call.count() == 2) {
      // The older spelling of `random:(a .< b)`.
      return code.let(
          MathFunctions.number(call, 0),
          "least",
          least ->
              Arithmetic.apply(
                  code,
                  "+",
                  code.call(
                      Randoms.class,
                      "below",
                      Arithmetic.apply(code, "-", MathFunctions.number(call, 1), least)),
                  least));
    }
    if (LoweringRule.of(call.untyped(0)) instanceof RangeForm range) {
      RangeForm.Bounds bounds = range.bounds(code, LoweringRule.operands(call.untyped(0)));
      Expr end = bounds.end();
      if (end != null && Numerics.isFloating(bounds.type())) {
        return code.call(Randoms.class, "between", bounds.first(), end);
      }
      Expr chosen = code.call(Randoms.class, "choice", range.asRange(code, bounds));
      return bounds.type() == CHAR ? code.cast(chosen, CHAR) : chosen;
    }
    return call.value(0).type().equals(RANGE)
        ? code.call(Randoms.class, "choice", call.value(0))
        : code.call(Randoms.class, "below", MathFunctions.number(call, 0));
  }

  private static Expr bisect(Call call, String method) {
    Type element = element(call.list(0).type());
    Conformance.requireOrder(call.code(), element);
    List<Expr> arguments = new ArrayList<>(List.of(call.list(0), call.as(1, element)));
    if (call.has(2, "lo") || call.has(3, "hi") || Ordering.holdsUnsigned(element)) {
      arguments.add(call.optional(2, "lo", 0));
      arguments.add(call.optional(3, "hi", Integer.MAX_VALUE));
    }
    return call.code()
        .call(
            Sorting.class,
            method,
            Ordering.arguments(call.code(), element, arguments.toArray(new Expr[0])));
  }

  private static Expr heap(Call call, String order) {
    ExprBuilder code = call.code();
    Expr heap = code.constant(Heap.class, order);
    Expr list = changedList(call);
    Type element = element(list.type());
    Conformance.requireOrder(code, element);
    return switch (call.name().substring("minheap:".length())) {
      case "push" ->
          code.method(heap, "push", Ordering.arguments(code, element, list, call.as(1, element)));
      case "pop" ->
          code.cast(code.method(heap, "pop", Ordering.arguments(code, element, list)), element);
      default -> code.method(heap, "heapify", Ordering.arguments(code, element, list));
    };
  }
}
