package dev.loopwright.dialect.elevenl.idioms;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.ContainerKind;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Uses;
import dev.loopwright.idioms.IdiomSite;
import dev.loopwright.idioms.JavaContainers;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.idioms.MapIdioms;
import dev.loopwright.idioms.Streams;
import dev.loopwright.runtime.elevenl.DefaultDict;
import dev.loopwright.runtime.elevenl.Dict;
import dev.loopwright.runtime.elevenl.Dicts;
import dev.loopwright.runtime.elevenl.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Idioms for dictionaries and sets. */
record DictIdioms(IdiomSite site, MapIdioms maps) {
  @Nullable Expr translate() {
    if (site.isOf(Sets.class)) {
      return ofSets();
    } else if (site.isOf(Dict.class) || site.isOf(DefaultDict.class)) {
      return JavaContainers.isPlainMap(site.type()) ? create() : null;
    } else if (site.call().receiver() == null
        || !JavaContainers.isPlainMap(site.operand(0).type())) {
      return null;
    }
    Expr map = site.operand(0);
    Type value = map.type().underlying().parts().get(1);
    return switch (site.name()) {
      case "at" ->
          site.formerType(0).is(DefaultDict.class)
              ? withDefault(map, value)
              : value.isNullable() ? null : checked(map, value);
      case "setDefault" ->
          site.facts().isPure(site.operand(2))
                  && Uses.of(site.operand(2)).free().isEmpty()
                  && !value.isNullable()
              ? computeIfAbsent(map, site.operand(2))
              : null;
      case "pop" ->
          site.mayFailDifferently() && JavaContainers.isNeverNull(value)
              ? maps.present(Jdk.method(map, "remove", value, site.operand(1)))
              : null;
      case "items" -> items(map);
      case "copy" -> JavaContainers.isImmutable(value) ? maps.create(map) : null;
      default -> null;
    };
  }

  /** The pairs of a key and its value, in order. */
  private @Nullable Expr items(Expr map) {
    Type pair = JavaContainers.element(site.type());
    List<Type> parts = map.type().underlying().parts();
    if (site.facts().purpose() != Purpose.SINGLE_FILE) {
      boolean fits =
          site.type().is(List.class)
              && RuntimeTypes.isTuple(pair)
              && JavaContainers.isOrdinary(parts.get(0))
              && !site.facts().isRepeatedOnReceiver();
      return fits
          ? Jdk.method(
              Jdk.call(
                  site.span(), Dicts.class, "sorted", new Type.Library(Dict.class, parts), map),
              "items",
              site.type())
          : null;
    }
    Streams streams = new Streams(site);
    Type entry = new Type.Library(Map.Entry.class, parts);
    Expr entries =
        JavaContainers.isSorted(map.type())
            ? streams.of(Jdk.method(map, "entrySet", Type.of(Set.class, entry)))
            : null;
    return streams.collect(
        streams.map(
            entries,
            Jdk.lambda(
                site.span(),
                "entry",
                entry,
                each ->
                    JavaContainers.tuple(
                        pair,
                        List.of(
                            Jdk.method(each, "getKey", parts.get(0)),
                            Jdk.method(each, "getValue", parts.get(1))))),
            false));
  }

  private @Nullable Expr create() {
    boolean ordered =
        site.operands().stream()
            .anyMatch(
                operand ->
                    operand.type() instanceof Type.Callable || operand.type().is(Comparator.class));
    if (site.name().equals(Expr.LibraryCall.NEW)) {
      return ordered || !site.operands().stream().allMatch(site.facts()::isPure)
          ? null
          : maps.create();
    }
    return site.call().isCallOf(Dict.class, "of")
        ? maps.filled(requireNonNull(maps.create()))
        : null;
  }

  private @Nullable Expr checked(Expr map, Type value) {
    if (!JavaContainers.isNeverNull(value)) {
      return null;
    }
    return site.mayFailDifferently()
        ? maps.present(Jdk.method(map, "get", value, site.operand(1)))
        : Jdk.call(site.span(), Dicts.class, "at", value, map, site.operand(1));
  }

  /** A new key always gets the blank value of its type. */
  private @Nullable Expr withDefault(Expr map, Type value) {
    Class<?> list =
        JavaContainers.isPlainList(value)
            ? ArrayList.class
            : RuntimeTypes.unboxedElement(value.underlying()) != null
                ? ((Type.Library) value.underlying()).javaClass()
                : null;
    Expr blank =
        value.representation() instanceof Primitive
            ? Exprs.defaultValue(site.span(), value)
            : value.equals(Type.STRING)
                ? site.literal("")
                : list != null
                    ? Jdk.construct(site.span(), list, value)
                    : value.is(NavigableSet.class)
                            && JavaContainers.isOrdinary(JavaContainers.element(value))
                        ? Jdk.construct(site.span(), TreeSet.class, value)
                        : maps.create(value);
    // The runtime copies a key that it adds.
    return blank == null || !JavaContainers.isImmutable(site.operand(1).type())
        ? null
        : computeIfAbsent(map, blank);
  }

  private Expr computeIfAbsent(Expr map, Expr value) {
    return Jdk.method(
        map,
        "computeIfAbsent",
        site.type(),
        site.operand(1),
        Jdk.lambda(site.span(), "key", site.operand(1).type(), key -> value));
  }

  private @Nullable Expr ofSets() {
    if (site.name().equals("remove") && JavaContainers.isHashed(site.operand(0).type())) {
      return Jdk.call(
          site.span(), Sets.class, "remove", site.type(), site.operand(0), site.operand(1));
    }
    boolean natural =
        site.type().is(NavigableSet.class)
            && JavaContainers.isOrdinary(JavaContainers.element(site.type()));
    boolean fromCollection =
        site.count() == 1
            && ContainerKind.isContainer(site.operand(0).type())
            && !JavaContainers.isArray(site.operand(0).type());
    if (!(site.name().equals("empty") && site.count() == 0)
        && !(site.name().equals("copyOf") && fromCollection)) {
      return null;
    }
    Expr[] contents = site.operands().toArray(new Expr[0]);
    return natural
        ? Jdk.construct(site.span(), TreeSet.class, site.type(), contents)
        : maps.create(contents);
  }
}
