package dev.loopwright.idioms;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Idioms for the functions that go through all the elements of a collection. */
record StreamIdioms(IdiomSite site, Streams streams) {
  @Nullable Expr translate() {
    if (!site.isOf(Lists.class) || site.count() == 0) {
      return null;
    }
    // An array is worth a stream that fills it.
    boolean worthIt =
        site.mayBeSlower()
            || (site.name().startsWith("map") && JavaContainers.isArray(site.type()));
    Expr function = site.operand(site.count() - 1);
    Expr stream =
        worthIt
                && (!(function.type() instanceof Type.Callable)
                    || (function instanceof Expr.Lambda && isSafe(function)))
            ? streams.of(site.operand(0))
            : null;
    return switch (site.name()) {
      case "map", "mapToInt", "mapToLong", "mapToDouble", "mapToBoolean", "mapToChar" ->
          streams.collect(streams.map(stream, function, JavaContainers.isArray(site.type())));
      case "filter" -> streams.collect(streams.then(stream, "filter", function));
      case "any", "all" -> streams.end(stream, site.name() + "Match", site.type(), function);
      case "sum" -> stream == null ? total(site.operand(0)) : fold(stream, Operator.ADD, 0);
      case "product" -> fold(stream, Operator.MULTIPLY, 1);
      case "reduce" -> reduce(stream, function);
      case "slice" -> site.formerType(1) == Primitive.INT ? slice(stream) : null;
      default -> null;
    };
  }

  /** A stream may skip or delay a function, and refuses a source that changes under it. */
  private boolean isSafe(Expr function) {
    return site.facts().isPure(function)
        || JavaContainers.isArray(site.operand(0).type())
        || !ContainerKind.isContainer(site.operand(0).type());
  }

  private @Nullable Expr fold(@Nullable Expr stream, Operator operator, int neutral) {
    Type type = site.type();
    // The JDK's sum of doubles makes up for rounding, and so differs from adding them up.
    return operator == Operator.ADD && type.representation() != Primitive.DOUBLE
        ? streams.end(streams.unboxed(stream), "sum", type)
        : streams.end(
            stream,
            "reduce",
            type,
            Typed.cast(site.literal(neutral), type),
            Jdk.lambda(
                site.span(),
                List.of("a", "b"),
                List.of(type, type),
                pair -> Typed.binary(operator, pair.get(0), pair.get(1))));
  }

  /** The sum of an array, where a stream would be slower than a loop. */
  private @Nullable Expr total(Expr array) {
    if (!JavaContainers.isArray(array.type())) {
      return null;
    }
    Span span = site.span();
    Variable total = Variable.declared(span, "total", site.type());
    Variable number = Variable.declared(span, "number", site.type());
    Expr sum = Typed.read(span, total);
    Stmt loop =
        new Stmt.Loop(
            span,
            new Label(null, ""),
            new Driver.Each(number, array),
            Stmt.block(span, Typed.assign(total, Typed.plus(sum, Typed.read(span, number)))));
    return Typed.sequence(
        List.of(new Stmt.Declare(span, total, Typed.cast(site.literal(0), site.type())), loop),
        sum);
  }

  private @Nullable Expr reduce(@Nullable Expr stream, Expr function) {
    if (!(site.type().representation() instanceof Primitive)
        || !site.type().equals(JavaContainers.element(site.operand(0).type()))) {
      return null;
    } else if (site.count() == 3) {
      return streams.end(stream, "reduce", site.type(), site.operand(1), function);
    }
    return site.mayFailDifferently()
        ? streams.end(
            streams.end(
                streams.boxed(stream), "reduce", Type.of(Optional.class, site.type()), function),
            "orElseThrow",
            site.type())
        : null;
  }

  private @Nullable Expr slice(@Nullable Expr stream) {
    boolean fromStart = Objects.equals(Constants.wholeValueOf(site.operand(1)), 0L);
    if (!site.operands().stream().allMatch(site.facts()::isPure)) {
      return null;
    }
    Expr head = site.count() == 3 ? streams.then(stream, "limit", site.natural(2)) : stream;
    return streams.collect(fromStart ? head : streams.then(head, "skip", site.natural(1)));
  }
}
