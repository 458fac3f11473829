package dev.loopwright.dialect.nougaro.idioms;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Interval;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.idioms.IdiomSite;
import dev.loopwright.idioms.JavaContainers;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.idioms.ListIdioms;
import dev.loopwright.idioms.Streams;
import dev.loopwright.runtime.nougaro.Lists;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Idioms for the methods of {@link Lists}. */
record ListOperations(IdiomSite site) {
  @Nullable Expr translate() {
    return switch (site.name()) {
      case "of" -> literal();
      case "flags" -> filled(site.operand(0));
      case "repeat" -> repeat();
      case "copyOf" ->
          JavaContainers.isArray(site.type()) || isSingleFile()
              ? new ListIdioms(site).copy(site.operand(0))
              : null;
      case "get" -> read();
      case "replace" -> site.facts().isUnused() ? element(site.operand(2)) : null;
      default ->
          isSingleFile() && JavaContainers.isPlainList(site.operand(0).type())
              ? ofList(site.operand(0))
              : null;
    };
  }

  private boolean isSingleFile() {
    return site.facts().purpose() == Purpose.SINGLE_FILE;
  }

  /**
   * The class that keeps the result's elements unboxed, where it has to stay a list and speed
   * counts.
   */
  private @Nullable Class<?> unboxed() {
    return isSingleFile() || !JavaContainers.isPlainList(site.type())
        ? null
        : RuntimeTypes.unboxedList(JavaContainers.element(site.type()));
  }

  private @Nullable Expr literal() {
    Class<?> unboxed = unboxed();
    if (unboxed == null || (site.mayBeSlower() && !site.facts().resultChanges())) {
      return new ListIdioms(site).literal(site.operands());
    }
    return Jdk.call(
        site.span(),
        unboxed,
        site.count() == 0 ? Expr.LibraryCall.NEW : "of",
        Type.of(unboxed),
        site.operands().toArray(new Expr[0]));
  }

  private @Nullable Expr repeat() {
    Expr list = site.call().arguments().get(0).withoutAlias();
    boolean single =
        list.isCallOf(Lists.class, "of")
            && Typed.operandsOf(list).size() == 1
            && !ContainerKind.isContainer(JavaContainers.element(list.type()));
    return single ? filled(Typed.operandsOf(list).get(0)) : null;
  }

  private @Nullable Expr filled(Expr value) {
    Expr count = site.operand(1);
    if (!value.isSimple() || !site.facts().isPure(count)) {
      return null;
    }
    Interval bounds = site.facts().bounds(1);
    Expr natural =
        bounds.isNeverNegative()
            ? count
            : Jdk.call(site.span(), Math.class, "max", Primitive.LONG, count, site.literal(0L));
    Expr length =
        bounds.isWithin(Interval.of(Primitive.INT))
            ? Typed.cast(narrowed(natural), Primitive.INT)
            : isSingleFile()
                ? Jdk.call(site.span(), Math.class, "toIntExact", Primitive.INT, natural)
                : Jdk.call(site.span(), Lists.class, "length", Primitive.INT, count);
    Class<?> unboxed = unboxed();
    return unboxed == null
        ? new ListIdioms(site).filled(length, value)
        : Jdk.call(site.span(), unboxed, "filled", Type.of(unboxed), length, value);
  }

  private @Nullable Expr read() {
    Expr plain = element(null);
    Expr list = site.operand(0);
    if (plain != null
        || !(JavaContainers.isPlainList(list.type()) || list.type().is(Deque.class))) {
      return plain;
    }
    Type type = JavaContainers.element(list.type());
    String name =
        site.mayBeSlower()
            ? "get"
            : type == Primitive.LONG ? "getLong" : type == Primitive.DOUBLE ? "getDouble" : "get";
    return Jdk.call(site.span(), Lists.class, name, site.type(), list, narrowed(site.operand(1)));
  }

  /** Reads an element, or replaces it if there is a value. */
  private @Nullable Expr element(@Nullable Expr value) {
    Expr list = site.operand(0);
    Expr index = narrowed(site.operand(1));
    boolean isArray = JavaContainers.isArray(list.type());
    Long constant = Constants.wholeValueOf(index);
    Type element = JavaContainers.element(list.type());
    boolean fromEnd =
        site.mayFailDifferently()
            && constant != null
            && constant < 0
            && constant > Integer.MIN_VALUE;
    // A call of its own at each place lets the JIT see which class of list is there.
    if ((!isArray
            && !fromEnd
            && !(site.facts().purpose() == Purpose.RUNNING
                && JavaContainers.isPlainList(list.type())))
        || !site.facts().isPure(index)
        || (value != null && !site.facts().isPure(value))) {
      return null;
    }
    return site.let(
        list,
        "row",
        held -> {
          Expr length = JavaContainers.length(held);
          Expr position =
              fromEnd
                  ? Typed.binary(
                      Operator.SUBTRACT, length, site.literal(-requireNonNull(constant).intValue()))
                  : Jdk.call(site.span(), Lists.class, "index", Primitive.INT, index, length);
          if (!isArray) {
            return value == null
                ? Jdk.method(held, "get", element, position)
                : Jdk.method(held, "set", element, position, value);
          }
          Expr place = new Expr.Element(site.span(), held, position, element);
          return value == null
              ? place
              : Typed.sequence(List.of(Typed.assign(place, value)), Exprs.nothing(site.span()));
        });
  }

  private @Nullable Expr ofList(Expr list) {
    Streams streams = new Streams(site);
    return switch (site.name()) {
      case "pop" ->
          site.count() == 1
              ? site.let(
                  list,
                  "elements",
                  held ->
                      Jdk.method(
                          held,
                          "remove",
                          site.type(),
                          Typed.binary(
                              Operator.SUBTRACT, JavaContainers.length(held), site.literal(1))))
              : site.facts().bounds(1).isWithin(Interval.of(0, Integer.MAX_VALUE))
                  ? Jdk.method(
                      list, "remove", site.type(), Typed.cast(site.operand(1), Primitive.INT))
                  : null;
      case "reverse" ->
          site.facts().isUnused()
              ? Jdk.call(site.span(), Collections.class, "reverse", Primitive.VOID, list)
              : null;
      case "sorted" ->
          site.count() == 1 && JavaContainers.element(list.type()) == Primitive.LONG
              ? streams.collect(streams.then(streams.of(list), "sorted"))
              : null;
      default -> null;
    };
  }

  private static Expr narrowed(Expr number) {
    return number instanceof Expr.Cast cast && cast.operand().type() == Primitive.INT
        ? cast.operand()
        : number;
  }
}
