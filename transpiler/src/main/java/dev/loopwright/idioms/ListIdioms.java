package dev.loopwright.idioms;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.Range;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.collections.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Idioms that make lists, arrays and queues. */
public record ListIdioms(IdiomSite site) {
  @Nullable Expr translate() {
    Class<?> owner = site.call().owner();
    boolean makesList =
        owner == Lists.class
            || owner == ArrayList.class
            || owner == Deque.class
            || (owner != null && RuntimeTypes.unboxedElement(Type.of(owner)) != null);
    if (site.call().isCallOf(Loops.class, "live")) {
      return JavaContainers.isArray(site.operand(0).type()) ? site.operand(0) : null;
    }
    return !makesList
        ? null
        : switch (site.name()) {
          case "of" -> literal(site.operands());
          case Expr.LibraryCall.NEW -> site.count() == 0 ? literal(List.of()) : null;
          case "filled" -> filled(site.natural(0), site.operand(1));
          case "copyOf" -> copy(site.operand(0));
          case "concat" -> concat();
          case "reversed" -> reversed();
          default -> null;
        };
  }

  private boolean isQueue() {
    return site.type().is(ArrayDeque.class)
        || (site.type().is(Deque.class) && !site.call().type().underlying().is(Deque.class));
  }

  /** A new container of the site's type, with these elements. */
  public @Nullable Expr literal(List<Expr> values) {
    Type type = site.type();
    if (type.underlying() instanceof Type.Array array) {
      return new Expr.NewArray(site.span(), array, false, values, array);
    } else if (isQueue() && values.isEmpty()) {
      return Jdk.construct(site.span(), ((Type.Library) type).javaClass(), type);
    } else if (!isQueue()
        && (!JavaContainers.isPlainList(type) || (!values.isEmpty() && !site.mayBeSlower()))) {
      return null;
    } else if (values.isEmpty()) {
      return Jdk.construct(site.span(), ArrayList.class, type);
    }
    // A lone array would be taken for all the elements.
    boolean ambiguous =
        values.size() == 1
            && (JavaContainers.isArray(values.get(0).type())
                || !JavaContainers.isPresent(values.get(0)));
    Type list = Type.of(List.class, JavaContainers.element(type));
    Expr written =
        ambiguous
            ? Jdk.generic(site.span(), Collections.class, "singletonList", list, values)
            : values.stream().allMatch(JavaContainers::isPresent)
                ? Jdk.generic(site.span(), List.class, "of", list, values)
                : Jdk.generic(site.span(), Arrays.class, "asList", list, values);
    return site.facts().resultChanges() || isQueue() ? from(written) : written;
  }

  /** A new container of the site's type, with the elements of a collection. */
  public @Nullable Expr from(Expr collection) {
    Type type = site.type();
    if (type.is(Deque.class)) {
      return isQueue()
          ? Jdk.generic(site.span(), Deque.class, "copyOf", type, List.of(collection))
          : null;
    } else if (type.is(ArrayDeque.class)) {
      return Jdk.construct(site.span(), ArrayDeque.class, type, collection);
    }
    return JavaContainers.isPlainList(type)
        ? Jdk.construct(site.span(), ArrayList.class, type, collection)
        : null;
  }

  /** One value that cannot change, many times. */
  public @Nullable Expr filled(Expr count, Expr value) {
    if (!(site.type().underlying() instanceof Type.Array array)) {
      return from(
          Jdk.generic(
              site.span(),
              Collections.class,
              "nCopies",
              Type.of(List.class, JavaContainers.element(site.type())),
              List.of(count, value)));
    }
    Expr made = new Expr.NewArray(site.span(), array, true, List.of(count), array);
    if (value.isNull()
        || (Constants.valueOf(value) != null
            && Objects.equals(
                Constants.valueOf(value),
                Exprs.defaultValue(site.span(), array.element()).value()))) {
      return made;
    }
    return site.let(
        made,
        "filled",
        held ->
            Typed.sequence(
                List.of(
                    Stmt.evaluate(
                        Jdk.call(site.span(), Arrays.class, "fill", Primitive.VOID, held, value))),
                held));
  }

  /** A new container with the same elements. */
  public @Nullable Expr copy(Expr source) {
    Type type = source.type().underlying();
    if (JavaContainers.isHashed(source.type())) {
      return null;
    } else if (JavaContainers.isArray(type) && type.equals(site.type().underlying())) {
      return Typed.callMethod(source, "clone", type);
    } else if (!JavaContainers.isArray(site.type())
        && type instanceof Type.Library library
        && (Collection.class.isAssignableFrom(library.javaClass())
            || (type.is(Range.class) && site.type().is(Deque.class)))) {
      return from(source);
    }
    Streams streams = new Streams(site);
    return site.mayBeSlower() || JavaContainers.isArray(site.type())
        ? streams.collect(streams.of(source))
        : null;
  }

  private @Nullable Expr concat() {
    if (JavaContainers.isPlainList(site.type())
        && JavaContainers.isPlainList(site.operand(1).type())
        && site.mayBeSlower()) {
      Streams streams = new Streams(site);
      Expr first = streams.boxed(streams.of(site.operand(0)));
      Expr second = streams.boxed(streams.of(site.operand(1)));
      return first == null || second == null || !site.facts().isPure(site.operand(1))
          ? null
          : streams.collect(
              Jdk.call(site.span(), Stream.class, "concat", first.type(), first, second));
    }
    return null;
  }

  private @Nullable Expr reversed() {
    Expr copy =
        JavaContainers.isPlainList(site.type()) && site.mayBeSlower()
            ? from(site.operand(0))
            : null;
    return copy == null
        ? null
        : site.let(
            copy,
            "reversed",
            held ->
                Typed.sequence(
                    List.of(
                        Stmt.evaluate(
                            Jdk.call(
                                site.span(), Collections.class, "reverse", Primitive.VOID, held))),
                    held));
  }
}
