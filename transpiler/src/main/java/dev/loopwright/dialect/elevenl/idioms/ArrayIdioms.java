package dev.loopwright.dialect.elevenl.idioms;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.idioms.IdiomSite;
import dev.loopwright.idioms.JavaContainers;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.idioms.ListIdioms;
import dev.loopwright.idioms.OrderIdioms;
import dev.loopwright.idioms.Streams;
import dev.loopwright.runtime.elevenl.Elements;
import dev.loopwright.runtime.elevenl.Pairs;
import dev.loopwright.runtime.elevenl.Sorting;
import dev.loopwright.runtime.elevenl.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Idioms that sort, search, fill and copy arrays. */
record ArrayIdioms(IdiomSite site, Streams streams) {
  @Nullable Expr translate() {
    if (site.isOf(Sorting.class) && site.count() > 0) {
      return new OrderIdioms(site, streams).of(site.operand(0));
    } else if (site.isOf(Pairs.class)) {
      return ofPairs();
    } else if (site.call().isCallOf(Elements.class, "filled")) {
      return filled(site.operand(1));
    } else if (site.call().isCallOf(Values.class, "copy")) {
      return ContainerKind.of(site.formerType(0)).is(List.class) && !site.type().isNullable()
          ? copy()
          : null;
    } else if (site.call().isCallOf(Values.class, "equal")) {
      return equal(site.operand(0), site.operand(1));
    }
    return null;
  }

  /** A function of two items becomes one of their record. */
  private @Nullable Expr ofPairs() {
    if (!site.mayBeSlower()
        || !(JavaContainers.element(site.operand(0).type()) instanceof Type.User pair)
        || !(site.operand(1) instanceof Expr.Lambda function)
        || !site.facts().isPure(function)
        || !Uses.of(function).assigned().isEmpty()) {
      return null;
    }
    Variable whole = Variable.declared(site.span(), "pair", pair);
    Stmt.Block body =
        new Rewriter() {
          @Override
          public Expr expr(Expr expr) {
            int item =
                expr instanceof Expr.Read read
                    ? function.parameters().indexOf(read.variable())
                    : -1;
            return item < 0
                ? expr.map(this)
                : new Expr.Field(
                    expr.span(),
                    Typed.read(expr.span(), whole),
                    pair.declaration().fields().get(item).variable(),
                    expr.type());
          }
        }.block(function.body());
    Expr single =
        new Expr.Lambda(
            function.span(),
            List.of(whole),
            function.result(),
            body,
            new Type.Callable(List.of(pair), ((Type.Callable) function.type()).result()));
    Expr stream = streams.of(site.operand(0));
    return streams.collect(
        site.name().equals("filter")
            ? streams.then(stream, "filter", single)
            : streams.map(stream, single, JavaContainers.isArray(site.type())));
  }

  private @Nullable Expr filled(Expr value) {
    if (JavaContainers.isImmutable(value.type())) {
      return new ListIdioms(site).filled(site.natural(0), value);
    }
    if (!(site.type().underlying() instanceof Type.Array array)) {
      boolean isNew =
          (value instanceof Expr.Cast cast ? cast.operand() : value)
                  instanceof Expr.LibraryCall call
              && call.name().equals(Expr.LibraryCall.NEW)
              && call.arguments().isEmpty()
              && ContainerKind.isContainer(call.type());
      return !isNew || !JavaContainers.isPlainList(site.type())
          ? null
          : site.let(
              site.operand(0),
              "count",
              count ->
                  site.let(
                      Jdk.construct(site.span(), ArrayList.class, site.type()),
                      "rows",
                      rows ->
                          Typed.sequence(
                              List.of(
                                  loop(
                                      count,
                                      index ->
                                          Stmt.evaluate(
                                              Jdk.method(rows, "add", Primitive.BOOLEAN, value)))),
                              rows)));
    }
    if (value instanceof Expr.NewArray row && row.sized()) {
      return new Expr.NewArray(
          site.span(),
          array,
          true,
          Stream.concat(Stream.of(site.natural(0)), row.operands().stream()).toList(),
          array);
    }
    return !JavaContainers.isArray(value.type()) || !isFlat(value.type())
        ? null
        : site.let(
            new Expr.NewArray(site.span(), array, true, List.of(site.natural(0)), array),
            "rows",
            rows ->
                site.let(
                    value,
                    "row",
                    row -> eachRow(rows, index -> Typed.callMethod(row, "clone", row.type()))));
  }

  private static boolean isFlat(Type container) {
    return JavaContainers.isImmutable(JavaContainers.element(container));
  }

  /** Sets every element of a new array, and yields the array. */
  private Expr eachRow(Expr rows, UnaryOperator<Expr> row) {
    Type element = JavaContainers.element(rows.type());
    return Typed.sequence(
        List.of(
            loop(
                JavaContainers.length(rows),
                index ->
                    Typed.assign(
                        new Expr.Element(site.span(), rows, index, element), row.apply(index)))),
        rows);
  }

  private Stmt loop(Expr passes, java.util.function.Function<Expr, Stmt> pass) {
    Variable counter = Variable.declared(site.span(), "i", Primitive.INT);
    Driver count =
        new Driver.Count(
            counter, site.literal(0), passes, site.literal(1), Driver.Count.Mode.EXCLUSIVE, true);
    return new Stmt.Loop(
        site.span(),
        new Label(null, ""),
        count,
        Stmt.block(site.span(), pass.apply(Typed.read(site.span(), counter))));
  }

  private @Nullable Expr copy() {
    Expr source = site.operand(0);
    Type element = JavaContainers.element(source.type());
    if (JavaContainers.isImmutable(element)) {
      return new ListIdioms(site).copy(source);
    } else if (site.type().underlying() instanceof Type.Array array
        && JavaContainers.isArray(element)
        && isFlat(element)) {
      return site.let(
          source,
          "original",
          original ->
              site.let(
                  new Expr.NewArray(
                      site.span(), array, true, List.of(JavaContainers.length(original)), array),
                  "rows",
                  rows ->
                      eachRow(
                          rows,
                          index ->
                              Typed.callMethod(
                                  new Expr.Element(site.span(), original, index, element),
                                  "clone",
                                  element))));
    }
    return site.mayBeSlower() && JavaContainers.isPlainList(element) && isFlat(element)
        ? streams.collect(
            streams.map(
                streams.of(source),
                Jdk.lambda(
                    site.span(),
                    "row",
                    element,
                    row -> Jdk.construct(site.span(), ArrayList.class, element, row)),
                false))
        : null;
  }

  private @Nullable Expr equal(Expr left, Expr right) {
    boolean plain =
        left.type().equals(right.type())
            && !left.type().isNullable()
            && JavaContainers.isOrdinary(JavaContainers.element(left.type()));
    return plain && JavaContainers.isArray(left.type())
        ? Jdk.call(site.span(), Arrays.class, "equals", site.type(), left, right)
        : null;
  }
}
