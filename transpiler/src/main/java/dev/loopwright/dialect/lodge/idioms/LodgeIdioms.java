package dev.loopwright.dialect.lodge.idioms;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.idioms.IdiomSite;
import dev.loopwright.idioms.Idioms;
import dev.loopwright.idioms.JavaContainers;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.idioms.ListIdioms;
import dev.loopwright.idioms.MapIdioms;
import dev.loopwright.idioms.OrderIdioms;
import dev.loopwright.idioms.Streams;
import dev.loopwright.runtime.lodge.Checked;
import dev.loopwright.runtime.lodge.Dictionaries;
import dev.loopwright.runtime.lodge.Elements;
import dev.loopwright.runtime.lodge.Numbers;
import dev.loopwright.runtime.lodge.Order;
import dev.loopwright.runtime.lodge.Sets;
import dev.loopwright.runtime.lodge.Values;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The table of Lodge's idioms. */
public record LodgeIdioms() implements Idioms {
  @Override
  public @Nullable Expr translate(IdiomSite site) {
    Streams streams = new Streams(site);
    if (site.isOf(Dictionaries.class) || site.isOf(Sets.class)) {
      return site.facts().purpose() == Purpose.RUNNING ? null : keyed(site, new MapIdioms(site));
    } else if (site.isOf(Order.class)) {
      return site.count() == 1 ? new OrderIdioms(site, streams).of(site.operand(0)) : null;
    } else if (site.call().isCallOf(Checked.class, "slice")) {
      return site.mayFailDifferently() && JavaContainers.isPlainList(site.operand(0).type())
          ? new ListIdioms(site)
              .from(
                  Jdk.method(
                      site.operand(0),
                      "subList",
                      site.operand(0).type(),
                      site.operand(1),
                      site.operand(2)))
          : null;
    } else if (!site.mayBeSlower()
        || site.count() == 0
        || !ContainerKind.isContainer(site.operand(0).type())
        || site.operand(0).type().isNullable()) {
      return null;
    }
    Expr source = site.operand(0);
    Type element = JavaContainers.element(source.type());
    boolean isWhole = element == Primitive.INT || element == Primitive.LONG;
    if (site.call().isCallOf(Numbers.class, "sumWhole") && isWhole) {
      Expr numbers = streams.unboxed(streams.of(source));
      return streams.end(
          element == Primitive.INT
              ? streams.end(numbers, "asLongStream", Type.of(LongStream.class))
              : numbers,
          "sum",
          site.type());
    } else if (site.call().isCallOf(Elements.class, "join")
        && (isWhole || element.equals(Type.STRING))) {
      return site.facts().isPure(site.operand(1)) ? streams.joined(source, site.operand(1)) : null;
    } else if (!site.call().isCallOf(Values.class, "text") || !isWhole) {
      return null;
    }
    Type kind = ContainerKind.of(site.formerType(0));
    String brackets =
        kind.is(List.class)
            ? "<>"
            : kind.is(Set.class) ? "{}" : kind instanceof Type.Array ? "[]" : "";
    return brackets.isEmpty()
        ? null
        : streams.joined(
            source,
            site.literal(", "),
            site.literal(brackets.substring(0, 1)),
            site.literal(brackets.substring(1)));
  }

  private static @Nullable Expr keyed(IdiomSite site, MapIdioms maps) {
    // A key is compared, so it must be kept as the front end had it.
    Type container = site.name().equals("get") ? site.operand(0).type() : site.type();
    if (!JavaContainers.isOrdinary(JavaContainers.element(container))) {
      return null;
    } else if (site.call().isCallOf(Dictionaries.class, "of")) {
      return maps.filled(Jdk.construct(site.span(), LinkedHashMap.class, site.type()));
    } else if (site.call().isCallOf(Dictionaries.class, "get")) {
      return site.mayFailDifferently() && JavaContainers.isNeverNull(site.type())
          ? maps.present(Jdk.method(site.operand(0), "get", site.type(), site.operand(1)))
          : null;
    } else if (!site.call().isCallOf(Sets.class, "of")) {
      return null;
    }
    Expr[] values =
        site.count() == 0
            ? new Expr[0]
            : new Expr[] {
              Jdk.generic(
                  site.span(),
                  List.class,
                  "of",
                  Type.of(List.class, JavaContainers.element(container)),
                  site.operands())
            };
    return site.count() == 0 || site.mayBeSlower()
        ? Jdk.construct(site.span(), LinkedHashSet.class, site.type(), values)
        : null;
  }
}
