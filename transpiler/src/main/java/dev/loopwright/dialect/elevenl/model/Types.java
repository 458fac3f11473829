package dev.loopwright.dialect.elevenl.model;

import static dev.loopwright.ast.RuntimeTypes.tuple;
import static dev.loopwright.ast.RuntimeTypes.unboxedElement;
import static dev.loopwright.ast.RuntimeTypes.unboxedSuffix;

import dev.loopwright.ast.RuntimeTypes;
import dev.loopwright.ast.Type;
import dev.loopwright.frontend.rules.Unsigned;
import dev.loopwright.runtime.Range;
import dev.loopwright.runtime.collections.Deque;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.elevenl.Complex;
import dev.loopwright.runtime.elevenl.CsvWriter;
import dev.loopwright.runtime.elevenl.DefaultDict;
import dev.loopwright.runtime.elevenl.Dict;
import dev.loopwright.runtime.elevenl.Fraction;
import dev.loopwright.runtime.elevenl.TextFile;
import dev.loopwright.runtime.elevenl.Time;
import dev.loopwright.runtime.elevenl.TimeDelta;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** 11l's types, and the Java types that hold them. */
public final class Types {
  public static final Type VOID = Type.Primitive.VOID;
  public static final Type BOOL = Type.Primitive.BOOLEAN;
  public static final Type CHAR = Type.Primitive.CHAR;
  public static final Type INT = Type.Primitive.INT;
  public static final Type LONG = Type.Primitive.LONG;
  public static final Type FLOAT = Type.Primitive.FLOAT;
  public static final Type DOUBLE = Type.Primitive.DOUBLE;
  public static final Type STRING = Type.STRING;

  public static final Type INT8 = new Type.Alias("Int8", INT);
  public static final Type BYTE = Unsigned.BYTE.alias("Byte");
  public static final Type INT16 = new Type.Alias("Int16", INT);
  public static final Type UINT16 = Unsigned.SHORT.alias("UInt16");
  public static final Type UINT32 = Unsigned.INT.alias("UInt32");
  public static final Type UINT64 = Unsigned.LONG.alias("UInt64");

  /** Int32 where Int has 64 bits. */
  public static final Type INT32 = new Type.Alias("Int32", INT);

  public static final Type BIG = Type.of(BigInteger.class);
  public static final Type FRACTION = Type.of(Fraction.class);
  public static final Type COMPLEX = Type.of(Complex.class);
  public static final Type RANGE = Type.of(Range.class);
  public static final Type FILE = Type.of(TextFile.class);
  public static final Type TIME = Type.of(Time.class);
  public static final Type TIME_DELTA = Type.of(TimeDelta.class);
  public static final Type CSV_WRITER = Type.of(CsvWriter.class);
  public static final Type PATTERN = Type.of(Pattern.class);
  public static final Type MATCH = Type.of(MatchResult.class);

  /** The type of {@code []}, which converts to any array. */
  public static final Type EMPTY = new Type.Alias("[]", List.of(INT), Type.of(IntList.class));

  private static final String ARRAY = "Array";
  private static final String LONG_TUPLE = "Tuple";

  private Types() {}

  public static Type array(Type element) {
    Type kept = element.representation();
    Class<?> unboxed = RuntimeTypes.unboxedList(kept);
    if (unboxed == null) {
      return Type.of(List.class, element);
    }
    return kept == element
        ? Type.of(unboxed)
        : new Type.Alias(ARRAY, List.of(element), Type.of(unboxed));
  }

  public static Class<?> javaClass(Type type) {
    return ((Type.Library) type.representation()).javaClass();
  }

  /** Whether it is an Array or a Deque. */
  public static boolean isList(Type type) {
    return !unboxedSuffix(type).isEmpty()
        || type.representation().is(List.class)
        || type.is(Deque.class);
  }

  public static boolean isDict(Type type) {
    return type.is(Dict.class) || type.is(DefaultDict.class);
  }

  public static boolean isSet(Type type) {
    return type.is(NavigableSet.class);
  }

  public static boolean isText(Type type) {
    return type == CHAR || type.equals(STRING);
  }

  public static Type part(Type type, int index) {
    return type.parts().get(index).current();
  }

  /** What a loop over a value of this type visits, or null if there can be no such loop. */
  public static @Nullable Type elementOrNull(Type type) {
    if (isText(type)) {
      return CHAR;
    } else if (type.equals(RANGE)) {
      return INT;
    } else if (unboxedElement(type) != null) {
      return unboxedElement(type);
    } else if (isDict(type)) {
      return tuple(items(type));
    }
    return isList(type) || isSet(type) ? part(type, 0) : null;
  }

  public static Type element(Type collection) {
    return Objects.requireNonNull(elementOrNull(collection));
  }

  /** A tuple whose size has no class of its own. It is kept as an array. */
  public static Type longTuple(Type element) {
    return new Type.Alias(LONG_TUPLE, List.of(element), array(element));
  }

  public static boolean isLongTuple(Type type) {
    return type instanceof Type.Alias alias && alias.name().equals(LONG_TUPLE);
  }

  /** A tuple whose items have names, which the alias's own name lists. */
  public static Type namedTuple(List<String> names, List<Type> items) {
    return new Type.Alias(String.join(" ", names), List.copyOf(items), tuple(items));
  }

  public static List<String> itemNames(Type tuple) {
    return tuple instanceof Type.Alias alias ? List.of(alias.name().split(" ")) : List.of();
  }

  /** A dictionary's entry counts too, so that a loop can unpack it. */
  public static boolean isTuple(Type type) {
    return RuntimeTypes.isTuple(type.representation()) || type.representation().is(Map.Entry.class);
  }

  /** The types of a tuple's items, or of a dictionary's keys and values. */
  public static List<Type> items(Type type) {
    List<Type> items = new ArrayList<>();
    for (Type item : type.parts()) {
      items.add(item.current());
    }
    return items;
  }

  /** The same kind of container with other parts. */
  public static Type withParts(Type container, List<Type> parts) {
    if (isLongTuple(container)) {
      return longTuple(parts.get(0));
    } else if (isList(container) && !container.is(Deque.class)) {
      return array(parts.get(0));
    } else if (container instanceof Type.Alias) {
      return namedTuple(itemNames(container), parts);
    }
    return new Type.Library(javaClass(container), List.copyOf(parts));
  }

  /** What a container holds; nothing for other types. */
  public static List<Type> contents(Type type) {
    if (isList(type) || isSet(type)) {
      return List.of(element(type));
    }
    return isDict(type) || isTuple(type) ? items(type) : List.of();
  }

  /** The type with one of its parts replaced everywhere. */
  public static Type replace(Type type, Type part, Type replacement) {
    if (type.equals(part)) {
      return replacement;
    } else if (type instanceof Type.OrNull) {
      return replace(type.withoutNull(), part, replacement).orNull();
    }
    List<Type> parts = new ArrayList<>();
    for (Type each : contents(type)) {
      parts.add(replace(each, part, replacement));
    }
    return parts.equals(contents(type)) ? type : withParts(type, parts);
  }

  /** An array of Bytes, say, is an unboxed list of the ints that hold them. */
  public static Type kept(Type element) {
    return RuntimeTypes.unboxedList(element.representation()) != null
        ? element.representation()
        : element;
  }
}
