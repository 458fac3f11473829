package dev.loopwright.idioms;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Idioms for a dialect's {@code sort}, {@code sorted}, {@code min} and {@code max}, where its order
 * is Java's. A second operand is a key.
 */
public record OrderIdioms(IdiomSite site, Streams streams) {
  public @Nullable Expr of(Expr source) {
    Type element = JavaContainers.element(source.type());
    if (site.count() == 2 && site.operand(1) instanceof Expr.Lambda key) {
      return byKey(source, key);
    } else if (site.count() != 1 || !JavaContainers.isOrdinary(element)) {
      return null;
    }
    boolean isArray = JavaContainers.isArray(source.type());
    boolean isList = JavaContainers.isPlainList(source.type());
    return switch (site.name()) {
      case "sort" ->
          isArray && element != Primitive.BOOLEAN
              ? Jdk.call(site.span(), Arrays.class, "sort", site.type(), source)
              : isList
                  ? Jdk.call(site.span(), Collections.class, "sort", site.type(), source)
                  : null;
      case "sortDescending" ->
          isList ? Jdk.method(source, "sort", site.type(), reverseOrder(element)) : null;
      case "sorted" ->
          site.mayBeSlower() ? streams.collect(streams.then(streams.of(source), "sorted")) : null;
      case "sortedDescending" ->
          site.mayBeSlower()
              ? streams.collect(
                  streams.then(streams.boxed(streams.of(source)), "sorted", reverseOrder(element)))
              : null;
      case "max", "min" -> site.mayFailDifferently() ? extreme(source) : null;
      default -> null;
    };
  }

  private Expr reverseOrder(Type element) {
    return Jdk.call(
        site.span(), Comparator.class, "reverseOrder", Type.of(Comparator.class, element));
  }

  private @Nullable Expr extreme(Expr source) {
    if (JavaContainers.isArray(source.type())) {
      return site.type() == Primitive.INT || site.type() == Primitive.LONG
          ? streams.end(
              streams.end(
                  streams.of(source),
                  site.name(),
                  Type.of(site.type() == Primitive.INT ? OptionalInt.class : OptionalLong.class)),
              "orElseThrow",
              site.type())
          : null;
    }
    return ContainerKind.isContainer(source.type())
        ? Jdk.call(site.span(), Collections.class, site.name(), site.type(), source)
        : null;
  }

  /** Both keep the first of equal elements first. */
  private @Nullable Expr byKey(Expr source, Expr.Lambda key) {
    Type result = ((Type.Callable) key.type()).result().current();
    if (!site.mayBeSlower()
        || !JavaContainers.isOrdinary(result)
        || !site.facts().isPure(key)
        || !JavaContainers.isPlainList(source.type())) {
      return null;
    }
    Type comparator = Type.of(Comparator.class, JavaContainers.element(source.type()));
    Expr order =
        site.name().endsWith("Descending")
            ? Jdk.call(
                site.span(), Comparator.class, "comparing", comparator, key, reverseOrder(result))
            : Jdk.call(site.span(), Comparator.class, "comparing", comparator, key);
    return switch (site.name()) {
      case "sort", "sortDescending" -> Jdk.method(source, "sort", site.type(), order);
      case "sorted", "sortedDescending" ->
          streams.collect(streams.then(streams.boxed(streams.of(source)), "sorted", order));
      case "max", "min" ->
          site.mayFailDifferently()
              ? Jdk.call(site.span(), Collections.class, site.name(), site.type(), source, order)
              : null;
      default -> null;
    };
  }
}
