package dev.loopwright.idioms;

import static java.util.Objects.requireNonNull;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.LibraryMethods;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.Typed;
import dev.loopwright.runtime.collections.Tuple;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Idioms for the methods of maps and sets that have become the JDK's own. */
public record MapIdioms(IdiomSite site) {
  private static final Set<String> WITHOUT_ORDER =
      Set.of(
          "get",
          "put",
          "containsKey",
          "getOrDefault",
          "add",
          "contains",
          "remove",
          "size",
          "isEmpty",
          "clear");
  private static final Set<String> VIEWS = Set.of("keySet", "values", "entrySet");

  @Nullable Expr translate() {
    if (site.call().receiver() == null
        || !(JavaContainers.isHashed(site.operand(0).type())
            || JavaContainers.isSorted(site.operand(0).type()))) {
      return null;
    }
    Expr merged = site.name().equals("put") && site.facts().isUnused() ? merge() : null;
    if (merged != null || !(WITHOUT_ORDER.contains(site.name()) || VIEWS.contains(site.name()))) {
      return merged;
    }
    Expr receiver = VIEWS.contains(site.name()) ? inOrder(site.operand(0)) : site.operand(0);
    return receiver == null
        ? null
        : Jdk.method(
            receiver,
            site.name(),
            site.type(),
            site.operands().subList(1, site.count()).toArray(new Expr[0]));
  }

  /** A new map or set of the site's type, perhaps with the contents of another. */
  public @Nullable Expr create(Expr... contents) {
    return create(site.type(), contents);
  }

  public @Nullable Expr create(Type type, Expr... contents) {
    return JavaContainers.isSorted(type)
        ? Jdk.construct(site.span(), TreeMap.class, type, contents)
        : JavaContainers.isHashed(type)
            ? Jdk.construct(
                site.span(),
                JavaContainers.isPlainMap(type) ? HashMap.class : HashSet.class,
                type,
                contents)
            : null;
  }

  /**
   * The map, where its order is seen. A hashed one is sorted for the occasion, if that comes only
   * once.
   */
  public @Nullable Expr inOrder(Expr map) {
    if (!JavaContainers.isHashed(map.type()) || site.facts().orderIsIgnored()) {
      return map;
    }
    boolean once =
        site.facts().purpose() != Purpose.SINGLE_FILE
            && !site.facts().isRepeatedOnReceiver()
            && !site.facts().resultChanges();
    return once && JavaContainers.isOrdinary(JavaContainers.element(map.type()))
        ? Jdk.construct(
            site.span(),
            TreeMap.class,
            new Type.Library(TreeMap.class, map.type().underlying().parts()),
            map)
        : null;
  }

  /** Adding to a number that starts as 0. */
  private @Nullable Expr merge() {
    if (site.operand(2) instanceof Expr.Binary sum
        && sum.operator() == Operator.ADD
        && sum.type() instanceof Primitive number
        && sum.right().type() == number
        && sum.left().withoutAlias() instanceof Expr.LibraryCall old
        && old.name().equals("computeIfAbsent")
        && Trees.anyExpr(
            old.arguments().get(1), part -> Objects.equals(Constants.wholeValueOf(part), 0L))
        && Stream.of(site.operand(0), site.operand(1)).allMatch(Expr::isSimple)
        && Typed.same(requireNonNull(old.receiver()), site.operand(0))
        && Typed.same(old.arguments().get(0), site.operand(1))
        && !Trees.anyExpr(sum.right(), part -> JavaContainers.isPlainMap(part.type()))
        && !LibraryMethods.mayAct(sum.right())
        && (number == Primitive.INT || number == Primitive.LONG)) {
      return Jdk.method(
          site.operand(0),
          "merge",
          site.type(),
          site.operand(1),
          sum.right(),
          Jdk.lambda(
              site.span(),
              List.of("a", "b"),
              List.of(number, number),
              pair ->
                  Jdk.call(site.span(), number.box(), "sum", number, pair.get(0), pair.get(1))));
    }
    return null;
  }

  /**
   * A new map, after it has been given the site's operands; null unless each is a pair that is
   * written out.
   */
  public @Nullable Expr filled(Expr empty) {
    List<List<Expr>> items =
        site.operands().stream()
            .map(Expr::withoutAlias)
            .filter(
                item ->
                    item.isCallOf(Tuple.class, "of")
                        || (item instanceof Expr.Call call
                            && call.function().is(Function.Trait.CONSTRUCTOR)))
            .map(Typed::operandsOf)
            .toList();
    if (items.size() < site.count()) {
      return null;
    }
    return items.isEmpty()
        ? empty
        : site.let(
            empty,
            "map",
            held ->
                Typed.sequence(
                    items.stream()
                        .map(
                            item ->
                                Stmt.evaluate(
                                    Jdk.method(
                                        held, "put", item.get(1).type(), item.get(0), item.get(1))))
                        .toList(),
                    held));
  }

  /** What a lookup found, failing if the key was missing. */
  public Expr present(Expr value) {
    return Jdk.call(site.span(), Objects.class, "requireNonNull", value.type(), value);
  }
}
