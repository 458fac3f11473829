package dev.loopwright.frontend.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes lists: unboxed ones for the element types that have them. */
public final class ListCode {
  private ListCode() {}

  /** A list of values that already have the type of its elements. */
  public static Expr of(Span span, Type element, List<Expr> values) {
    Class<?> unboxed = RuntimeTypes.unboxedList(element);
    if (unboxed != null) {
      return values.isEmpty()
          ? Exprs.construct(span, unboxed)
          : Exprs.callStatic(span, unboxed, "of", values);
    }
    return (values.isEmpty()
            ? Exprs.construct(span, ArrayList.class)
            : Exprs.callStatic(span, Lists.class, "of", values))
        .withTypeArguments(element);
  }

  /** A new list with the elements of an {@code Iterable}. */
  public static Expr copyOf(Span span, Type element, Expr elements) {
    return Exprs.callStatic(
        span,
        Objects.requireNonNullElse(RuntimeTypes.unboxedList(element), Lists.class),
        "copyOf",
        elements);
  }

  /** A list that holds one typed value many times, or null if its type has no unboxed list. */
  public static @Nullable Expr filled(Span span, Expr count, Expr value) {
    Class<?> unboxed = RuntimeTypes.unboxedList(value.type());
    return unboxed == null ? null : Exprs.callStatic(span, unboxed, "filled", count, value);
  }

  /** The values of a typed list that {@link #of} has written out, or null for any other. */
  public static @Nullable List<Expr> writtenValues(Expr list) {
    return list.withoutAlias() instanceof Expr.LibraryCall call
            && call.name().equals("of")
            && (call.owner() == Lists.class || RuntimeTypes.unboxedElement(call.type()) != null)
        ? call.arguments()
        : null;
  }

  /** What a typed list is a new copy of, or null. */
  public static @Nullable Expr copiedFrom(Expr list) {
    return list instanceof Expr.LibraryCall call && call.name().equals("copyOf")
        ? call.arguments().get(0)
        : null;
  }
}
