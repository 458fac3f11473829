package dev.loopwright.dialect.lodge.model;

import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.runtime.Generator;
import dev.loopwright.runtime.lodge.TextFile;
import dev.loopwright.runtime.lodge.UniformTuple;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lodge's types as types of the shared tree: most are aliases of what Java keeps them in. */
public final class Types {
  public static final Type INT = Type.Primitive.INT;
  public static final Type LONG = Type.Primitive.LONG;
  public static final Type DOUBLE = Type.Primitive.DOUBLE;
  public static final Type BOOL = Type.Primitive.BOOLEAN;
  public static final Type CHAR = Type.Primitive.CHAR;
  public static final Type NOTHING = Type.Primitive.VOID;
  public static final Type NONE = Type.Special.NULL;
  static final Type FILE = Type.of(TextFile.class);
  public static final Type NUMS =
      new Type.Alias(Kind.UNION.name(), List.of(LONG, DOUBLE), Type.of(Number.class));

  /** The bare {@code list}: any list at all, which can therefore be read but not added to. */
  public static final Type ANY_LIST =
      new Type.Alias("LIST of any", List.of(Type.DYNAMIC), Type.of(List.class, Type.DYNAMIC));

  /** The bare {@code Iterable}, of any elements. */
  public static final Type ANY_ITERABLE = Type.of(Iterable.class, Type.DYNAMIC);

  public static final int ANY_SIZE = -1;

  private Types() {}

  /** A list of what no list unboxes; {@link Classes#listOf} makes any. */
  public static Type list(Type element) {
    return list(element, null);
  }

  public static Type list(Type element, @Nullable Class<?> unboxed) {
    Type keptIn = unboxed != null ? Type.of(unboxed) : Type.of(List.class, element);
    return new Type.Alias(Kind.LIST.name(), List.of(element), keptIn);
  }

  public static Type array(Type element, int size) {
    return new Type.Alias(Kind.ARRAY + " " + size, List.of(element), new Type.Array(element));
  }

  public static Type set(Span span, Type element) {
    requireKey(span, element);
    return new Type.Alias(Kind.SET.name(), List.of(element), Type.of(Set.class, element));
  }

  public static Type dictionary(Span span, Type key, Type value) {
    requireKey(span, key);
    Type keptIn = Type.of(Map.class, key, value);
    return new Type.Alias(Kind.DICTIONARY.name(), List.of(key, value), keptIn);
  }

  public static Type generator(Type element) {
    return Type.of(Generator.class, element);
  }

  public static Type tuple(Span span, List<Type> elements) {
    Type keptIn;
    if (RuntimeTypes.hasTupleClass(elements.size())) {
      keptIn = RuntimeTypes.tuple(elements);
    } else if (isUniform(elements)) {
      keptIn = Type.of(UniformTuple.class, elements.get(0));
    } else {
      throw new Rejection(span, Message.LONG_MIXED_TUPLE);
    }
    return new Type.Alias(Kind.TUPLE.name(), elements, keptIn);
  }

  static boolean isUniform(List<Type> types) {
    return types.stream().allMatch(types.get(0)::equals);
  }

  /** The union, flattened and in a fixed order. Of a single type, that type. */
  public static Type union(Collection<Type> types) {
    if (types.stream().anyMatch(Recursion::isUnfinished)) {
      return Recursion.unionOf(types);
    }
    List<Type> all = inOrder(types);
    List<Type> members = all.stream().filter(each -> each != NONE).toList();
    boolean hasNone = members.size() < all.size();
    if (members.contains(Type.DYNAMIC)) {
      return Type.DYNAMIC;
    } else if (members.size() == 1 && !hasNone) {
      return members.get(0);
    }
    Type keptIn = Type.DYNAMIC;
    if (members.size() == 1) {
      keptIn = members.get(0);
    } else if (!members.isEmpty() && members.stream().allMatch(Kind.NUMBER::has)) {
      keptIn = Type.of(Number.class);
    } else if (!members.isEmpty()) {
      keptIn = Objects.requireNonNullElse(interfaceFor(members), keptIn);
    }
    return all.stream()
        .flatMap(Recursion::in)
        .filter(each -> each.members().equals(all))
        .map(Recursion::type)
        .findFirst()
        .orElse(new Type.Alias(Kind.UNION.name(), all, hasNone ? keptIn.orNull() : keptIn));
  }

  /** The members of all these types, each once: numbers first, and None last. */
  static List<Type> inOrder(Collection<Type> types) {
    return types.stream()
        .flatMap(type -> members(type).stream())
        .distinct()
        .sorted(
            Comparator.comparing((Type type) -> type == NONE)
                .thenComparing(
                    NumberType::of, Comparator.nullsLast(Comparator.<NumberType>naturalOrder()))
                .thenComparing((Type type) -> TypeNames.of(type)))
        .toList();
  }

  /** A type that a variable can have: {@code None} alone becomes a union of one. */
  public static Type storable(Type type) {
    return type == NONE ? union(List.of(NONE)) : type;
  }

  public static List<Type> members(Type type) {
    Recursion recursion = Recursion.of(type);
    if (recursion != null) {
      return recursion.members();
    }
    return Kind.UNION.has(type) ? type.parts() : List.of(type);
  }

  /** The elements of a list, array, set or generator, or the keys of a dictionary. */
  public static Type element(Type container) {
    return container.parts().get(0);
  }

  /** The size of an array or a tuple, or {@link #ANY_SIZE}. */
  public static int size(Type type) {
    if (Kind.ARRAY.has(type)) {
      return Integer.parseInt(((Type.Alias) type).name().substring("ARRAY ".length()));
    }
    return Kind.TUPLE.has(type) ? type.parts().size() : ANY_SIZE;
  }

  /** Whether it is a union of numbers, whose arithmetic is settled at run time. */
  public static boolean isMixedNumber(Type type) {
    return Kind.UNION.has(type)
        && members(type).stream().allMatch(Kind.NUMBER::has)
        && !type.parts().contains(NumberType.ULONG.type());
  }

  public static boolean mentions(Type type, Predicate<Type> test) {
    return mentions(type, test, new HashSet<>());
  }

  private static boolean mentions(Type type, Predicate<Type> test, Set<Type> entered) {
    List<Type> inner =
        Recursion.of(type) != null && entered.add(type) ? members(type) : type.parts();
    return test.test(type) || inner.stream().anyMatch(part -> mentions(part, test, entered));
  }

  /**
   * Whether Java knows the whole type at run time, so that it can test it and make arrays of it.
   */
  public static boolean isReifiable(Type type) {
    Type kept = type.representation();
    if (kept instanceof Type.Array || kept instanceof Type.OrNull) {
      return isReifiable(kept.parts().get(0));
    }
    return kept.parts().isEmpty() && !(kept instanceof Type.Parameter);
  }

  private static void requireKey(Span span, Type key) {
    if (mentions(key, Kind.ARRAY::has)) {
      throw new Rejection(span, Message.ARRAY_AS_KEY);
    }
  }

  /** What is known of a value of a type parameter; any other type is itself. */
  public static Type bound(Type type) {
    return type instanceof Type.Parameter parameter ? parameter.bound() : type;
  }

  /** The interface that was declared for exactly these types, if there is one. */
  static Type.@Nullable User interfaceFor(List<Type> members) {
    if (members.get(0) instanceof Type.User first) {
      for (Type supertype : first.declaration().supertypes()) {
        if (supertype instanceof Type.User union
            && Set.copyOf(union.declaration().permitted()).equals(Set.copyOf(members))) {
          return union;
        }
      }
    }
    return null;
  }
}
