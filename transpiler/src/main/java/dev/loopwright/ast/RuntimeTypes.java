package dev.loopwright.ast;

import dev.loopwright.ast.Type.Primitive;
import dev.loopwright.runtime.collections.BooleanList;
import dev.loopwright.runtime.collections.CharList;
import dev.loopwright.runtime.collections.DoubleList;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.collections.LongList;
import dev.loopwright.runtime.collections.Tuple2;
import dev.loopwright.runtime.collections.Tuple3;
import dev.loopwright.runtime.collections.Tuple4;
import dev.loopwright.runtime.collections.Tuple5;
import dev.loopwright.runtime.collections.Tuple6;
import dev.loopwright.runtime.collections.Tuple7;
import dev.loopwright.runtime.collections.Tuple8;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The runtime's tuples and unboxed lists, for the front ends and passes that use them. */
public final class RuntimeTypes {
  /** The methods that read a tuple's values. */
  public static final List<String> TUPLE_ACCESSORS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth");

  private static final List<Class<?>> TUPLES =
      List.of(
          Tuple2.class,
          Tuple3.class,
          Tuple4.class,
          Tuple5.class,
          Tuple6.class,
          Tuple7.class,
          Tuple8.class);
  private static final Map<Type, Class<?>> UNBOXED_LISTS =
      Map.of(
          Primitive.INT,
          IntList.class,
          Primitive.LONG,
          LongList.class,
          Primitive.DOUBLE,
          DoubleList.class,
          Primitive.BOOLEAN,
          BooleanList.class,
          Primitive.CHAR,
          CharList.class);

  private RuntimeTypes() {}

  public static boolean hasTupleClass(int size) {
    return size >= 2 && size - 2 < TUPLES.size();
  }

  /** The tuple of these types, for whose number there must be a class. */
  public static Type tuple(List<Type> values) {
    return new Type.Library(TUPLES.get(values.size() - 2), List.copyOf(values));
  }

  public static boolean isTuple(Type type) {
    return type instanceof Type.Library library && TUPLES.contains(library.javaClass());
  }

  /** The class of list that holds this type without boxing, if there is one. */
  public static @Nullable Class<?> unboxedList(Type element) {
    return UNBOXED_LISTS.get(element);
  }

  /** What an unboxed list holds; null for any other type. */
  public static @Nullable Type unboxedElement(Type list) {
    if (list instanceof Primitive) {
      return null;
    }
    for (Map.Entry<Type, Class<?>> entry : UNBOXED_LISTS.entrySet()) {
      if (list.is(entry.getValue())) {
        return entry.getKey();
      }
    }
    return null;
  }

  /** What follows {@code get}, {@code set} and {@code add} in a list's methods that do not box. */
  public static String unboxedSuffix(Type list) {
    return list.representation() instanceof Type.Library library && unboxedElement(library) != null
        ? library.javaClass().getSimpleName().replace("List", "")
        : "";
  }
}
