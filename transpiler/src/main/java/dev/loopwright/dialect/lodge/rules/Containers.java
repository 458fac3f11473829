package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.model.ClassUnions;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.rules.ListCode;
import dev.loopwright.runtime.collections.FixedArrays;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.lodge.Dictionaries;
import dev.loopwright.runtime.lodge.Sets;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes lists, arrays, sets and dictionaries: from literals, and empty. */
public final class Containers {
  private Containers() {}

  public static Rule list(Classes classes) {
    return site -> {
      Type hint = Operands.hint(site, Kind.LIST);
      Type element =
          elementType(site, hint == null ? Operands.hint(site, Kind.ITERABLE) : hint, 0, 1);
      return list(site.span(), classes.listOf(element), converted(site, element));
    };
  }

  static Expr list(Span span, Type type, List<Expr> values) {
    Type element = Types.element(type);
    Expr.LibraryCall boxed =
        values.isEmpty()
            ? Exprs.construct(span, ArrayList.class)
            : Exprs.callStatic(span, Lists.class, "of", values);
    return Exprs.cast(
        isUnboxed(type) ? ListCode.of(span, element, values) : boxed.withTypeArguments(element),
        type);
  }

  static boolean isUnboxed(Type list) {
    return !list.representation().is(List.class);
  }

  /** A new Java list, as a Lodge list of this type. */
  static Expr adoptList(Expr list, Type type) {
    return Exprs.cast(
        isUnboxed(type) ? ListCode.copyOf(list.span(), Types.element(type), list) : list, type);
  }

  public static Expr array(Site site) {
    Type element = elementType(site, Operands.hint(site, Kind.ARRAY), 0, 1);
    return array(site.span(), element, converted(site, element));
  }

  static Expr array(Span span, Type element, List<Expr> values) {
    Expr made =
        Types.isReifiable(element)
            ? Exprs.arrayOf(span, new Type.Array(element), values)
            : Exprs.callStatic(span, FixedArrays.class, "of", values).withTypeArguments(element);
    return Exprs.cast(made, Types.array(element, values.size()));
  }

  /** An array whose elements are as a variable of their type would start. */
  static Expr emptyArray(Type element, Expr size) {
    Span span = size.span();
    List<Expr> sizes = new ArrayList<>(List.of(size));
    Type innermost = element;
    while (Kind.ARRAY.has(innermost) && Types.size(innermost) != Types.ANY_SIZE) {
      sizes.add(Exprs.literal(span, Types.size(innermost)));
      innermost = Types.element(innermost);
    }
    Expr start = empty(span, innermost);
    boolean startsAsInJava =
        start == null
            || innermost.representation() instanceof Type.Primitive
            || Types.members(innermost).contains(Types.NONE);
    if (startsAsInJava && Types.isReifiable(element)) {
      return Exprs.sizedArray(span, new Type.Array(element), sizes);
    }
    Expr each = Objects.requireNonNullElse(empty(span, element), Exprs.defaultValue(span, element));
    return Exprs.callStatic(
            span, FixedArrays.class, "filled", size, Exprs.lambda(span, List.of(), each))
        .withTypeArguments(element);
  }

  public static Expr set(Site site) {
    Span span = site.span();
    Type hint = Operands.hint(site, Kind.SET);
    if (site.operandCount() == 0 && hint == null) {
      return dictionary(site);
    }
    Type element = elementType(site, hint, 0, 1);
    return set(span, Types.set(span, element), converted(site, element));
  }

  private static Expr set(Span span, Type type, List<Expr> values) {
    Type element = Types.element(type);
    if (holdsFloats(type)) {
      return setOf(
          Exprs.callStatic(span, Lists.class, "of", values).withTypeArguments(element), type);
    }
    Expr.LibraryCall made =
        values.isEmpty()
            ? Exprs.construct(span, LinkedHashSet.class)
            : Exprs.callStatic(span, Sets.class, "of", values);
    return Exprs.cast(made.withTypeArguments(element), type);
  }

  /** A new set of a Java {@code Iterable}'s elements. */
  static Expr setOf(Expr elements, Type type) {
    return Exprs.cast(
        Exprs.callStatic(
            elements.span(), Sets.class, holdsFloats(type) ? "byValue" : "copyOf", elements),
        type);
  }

  /** Java's own tables take a NaN to be itself, and 0.0 to differ from -0.0. */
  private static boolean holdsFloats(Type table) {
    return Types.mentions(
        Types.element(table),
        part -> part == Types.DOUBLE || part == Type.Primitive.FLOAT || Kind.OBJECT.has(part));
  }

  /** A dictionary of pairs that already have its types. */
  static Expr dictionary(Span span, Type type, List<Expr> items) {
    boolean byValue = holdsFloats(type);
    Expr.LibraryCall made =
        items.isEmpty() && !byValue
            ? Exprs.construct(span, LinkedHashMap.class)
            : Exprs.callStatic(span, Dictionaries.class, byValue ? "byValue" : "of", items);
    return Exprs.cast(made.withTypeArguments(type.parts().toArray(new Type[0])), type);
  }

  /** The operands are keys and values in turn. */
  public static Expr dictionary(Site site) {
    Span span = site.span();
    Type hint = Operands.hint(site, Kind.DICTIONARY);
    Type key = elementType(site, hint, 0, 2);
    Type value = elementType(site, hint, 1, 2);
    Type type = Types.dictionary(span, key, value);

    Type item = Types.tuple(span, List.of(key, value));
    List<Expr> items = new ArrayList<>();
    for (int index = 0; index < site.operandCount(); index += 2) {
      List<Expr> pair = List.of(site.operandAs(index, key), site.operandAs(index + 1, value));
      items.add(Tuples.of(pair.get(0).span(), item, pair));
    }
    return dictionary(span, type, items);
  }

  /** What a variable holds when it is declared without a value, or null if its type has nothing. */
  public static @Nullable Expr empty(Span span, Type type) {
    Type[] parts = type.parts().toArray(new Type[0]);
    return switch (Kind.of(type)) {
      case NUMBER, CHAR, BOOL, OBJECT -> Exprs.defaultValue(span, type);
      case STRING -> Exprs.literal(span, "");
      case LIST -> list(span, type, List.of());
      case ARRAY -> {
        Expr size = Exprs.literal(span, Math.max(Types.size(type), 0));
        yield Exprs.cast(emptyArray(parts[0], size), type);
      }
      case SET -> set(span, type, List.of());
      case DICTIONARY -> dictionary(span, type, List.of());
      case TUPLE -> {
        List<Expr> values = new ArrayList<>();
        type.parts().forEach(part -> values.add(empty(span, part)));
        yield values.contains(null) ? null : Tuples.of(span, type, values);
      }
      case UNION -> {
        if (type.equals(Types.NUMS)) {
          yield Exprs.cast(Exprs.literal(span, 0L), type);
        }
        yield Types.members(type).contains(Types.NONE) ? Exprs.defaultValue(span, type) : null;
      }
      default -> null;
    };
  }

  /** The type that holds every {@code stride}th operand: the hint's, their widest, or a union. */
  private static Type elementType(Site site, @Nullable Type hint, int first, int stride) {
    if (hint != null) {
      return hint.parts().get(first);
    }
    Set<Type> types = new LinkedHashSet<>();
    for (int index = first; index < site.operandCount(); index += stride) {
      boolean takesAnyHint = isEmptyLiteral(site.untyped(index).span().text());
      if (!takesAnyHint || (types.isEmpty() && index + stride >= site.operandCount())) {
        types.add(Operands.value(site, index).type());
      }
    }
    if (types.size() > 1 && types.stream().anyMatch(Kind.CLASS::has)) {
      return ClassUnions.holding(types);
    }
    Type widest = types.isEmpty() ? Type.DYNAMIC : types.iterator().next();
    for (Type type : types) {
      Type joined = widest.equals(type) ? type : site.join(widest, type);
      if (!widest.equals(joined) && !type.equals(joined)) {
        return Types.union(types);
      }
      widest = type.equals(joined) ? type : widest;
    }
    return Types.storable(widest);
  }

  public static boolean isEmptyLiteral(String source) {
    return source.equals("<>") || source.equals("[]") || source.equals("{}");
  }

  static List<Expr> converted(Site site, Type element) {
    List<Expr> values = new ArrayList<>();
    for (int index = 0; index < site.operandCount(); index++) {
      values.add(site.operandAs(index, element));
    }
    return values;
  }
}
