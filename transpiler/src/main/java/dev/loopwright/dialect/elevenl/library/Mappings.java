package dev.loopwright.dialect.elevenl.library;

import static dev.loopwright.dialect.elevenl.model.Types.BOOL;
import static dev.loopwright.dialect.elevenl.model.Types.CHAR;
import static dev.loopwright.dialect.elevenl.model.Types.RANGE;
import static dev.loopwright.dialect.elevenl.model.Types.array;
import static dev.loopwright.dialect.elevenl.model.Types.element;
import static dev.loopwright.dialect.elevenl.model.Types.items;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.rules.ExprBuilder;
import dev.loopwright.dialect.elevenl.rules.Lambdas;
import dev.loopwright.dialect.elevenl.rules.Sequences;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.collections.Tuple2;
import dev.loopwright.runtime.elevenl.Pairs;

/** Applies one of the program's functions, still untyped, to each element of a collection. */
final class Mappings {
  private static final Type INFERRED = Type.Special.UNTYPED;

  private Mappings() {}

  static Expr map(ExprBuilder code, Expr iterable, Expr function) {
    Type element = element(iterable.type());
    if (takesPair(code, function, element)) {
      Expr typed = Lambdas.over(code, function, items(element), INFERRED);
      Type result = Lambdas.result(code, typed);
      if (result != BOOL && result != CHAR) {
        return code.cast(
            code.call(Pairs.class, Sequences.mapMethod(result), iterable, typed), array(result));
      }
    }
    return Sequences.map(code, iterable, Lambdas.overElement(code, function, element, INFERRED));
  }

  /** The source is an array or a range. */
  static Expr filter(ExprBuilder code, Expr source, Expr function) {
    Type element = element(source.type());
    if (takesPair(code, function, element) && !source.type().is(Deque.class)) {
      return Sequences.keepingType(
          code, source, Pairs.class, "filter", Lambdas.over(code, function, items(element), BOOL));
    }
    Expr test = Lambdas.overElement(code, function, element, BOOL);
    return source.type().equals(RANGE)
        ? code.call(Lists.class, "filter", source, test)
        : Sequences.keepingType(code, source, Lists.class, "filter", test);
  }

  private static boolean takesPair(ExprBuilder code, Expr function, Type element) {
    return element.representation().is(Tuple2.class) && Lambdas.arity(code, function) == 2;
  }
}
