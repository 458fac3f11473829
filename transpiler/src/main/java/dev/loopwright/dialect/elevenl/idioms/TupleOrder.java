package dev.loopwright.dialect.elevenl.idioms;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Purpose;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.idioms.IdiomSite;
import dev.loopwright.idioms.JavaContainers;
import dev.loopwright.idioms.Jdk;
import dev.loopwright.runtime.elevenl.Heap;
import dev.loopwright.runtime.elevenl.Sorting;
import dev.loopwright.runtime.elevenl.Values;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Idioms that sort records, or keep them in a heap, as the tuples that they stand for. */
record TupleOrder(IdiomSite site) {
  @Nullable Expr translate() {
    Expr heap = site.call().receiver();
    boolean isHeap = heap != null && heap.type().is(Heap.class);
    int operands = !isHeap ? 1 : site.name().equals("push") ? 3 : 2;
    if (site.facts().purpose() != Purpose.RUNNING
        || !(isHeap || site.isOf(Sorting.class))
        || site.count() != operands) {
      return null;
    }
    Expr list = site.operand(isHeap ? 1 : 0);
    Expr order =
        JavaContainers.isPlainList(list.type())
            ? orderOf(JavaContainers.element(list.type()))
            : null;
    if (order == null) {
      return null;
    } else if (isHeap) {
      return Jdk.method(
          site.operand(0),
          site.name(),
          site.type(),
          Stream.concat(site.operands().stream().skip(1), Stream.of(order)).toArray(Expr[]::new));
    }
    String name = site.name().replace("Descending", "");
    return name.equals("sort") || name.equals("sorted")
        ? Jdk.call(
            site.span(),
            Sorting.class,
            name + "With",
            site.type(),
            list,
            order,
            site.literal(!name.equals(site.name())))
        : null;
  }

  private @Nullable Expr orderOf(Type type) {
    if (!(type instanceof Type.User user)
        || !user.declaration().isHelper()
        || user.declaration().kind() != TypeDeclaration.Kind.RECORD) {
      return null;
    }
    List<Variable> items =
        user.declaration().fields().stream().map(Stmt.Declare::variable).toList();
    return items.stream()
            .allMatch(item -> item.type() instanceof Primitive || item.type().equals(Type.STRING))
        ? Jdk.lambda(
            site.span(), List.of("a", "b"), List.of(type, type), pair -> compare(pair, items))
        : null;
  }

  private Expr compare(List<Expr> pair, List<Variable> items) {
    Variable item = items.get(0);
    Type type = item.type();
    Class<?> owner =
        type == Primitive.INT ? Integer.class : type == Primitive.LONG ? Long.class : Values.class;
    Expr sign =
        Jdk.call(
            site.span(),
            owner,
            "compare",
            Primitive.INT,
            new Expr.Field(site.span(), pair.get(0), item, type),
            new Expr.Field(site.span(), pair.get(1), item, type));
    return items.size() == 1
        ? sign
        : site.let(
            sign,
            "sign",
            held ->
                new Expr.Conditional(
                    site.span(),
                    Typed.binary(Operator.NOT_EQUAL, held, site.literal(0)),
                    held,
                    compare(pair, items.subList(1, items.size())),
                    Primitive.INT));
  }
}
