package dev.loopwright.explain.trace;

import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.collections.Tuple;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the values of a running program apart, without changing them. */
record Shapes(Notation notation, SourceNames names) {
  private static final int LONGEST_TEXT = 400;

  /** How the parts of a value are known. */
  enum Labels {
    INDICES,
    KEYS,
    NAMES,
    NONE
  }

  /** A part with its index, key or name. */
  record Part(@Nullable Object label, @Nullable Object value) {}

  /**
   * A value that has parts.
   *
   * @param title the class of an object, or empty
   * @param pattern how it is written: its two brackets, around what joins a label to its part
   * @param from gives its parts from a position on
   */
  record Shape(
      String title, String pattern, Labels labels, int size, IntFunction<Stream<Part>> from) {}

  /** Null for a value without parts. */
  @Nullable Shape of(@Nullable Object whole) {
    Object value = whole == null ? null : contentsOf(whole);
    if (value instanceof Tuple tuple) {
      return indexed("()", tuple.values());
    } else if (value instanceof List<?> list) {
      return indexed(notation.word("list", "[]"), list);
    } else if (value instanceof Collection<?> elements) {
      String pattern = value instanceof Set ? notation.word("set", "{}") : "[]";
      return new Shape(
          "",
          pattern,
          Labels.NONE,
          elements.size(),
          start -> elements.stream().skip(start).map(each -> new Part(null, each)));
    } else if (value instanceof Map<?, ?> map) {
      return new Shape(
          "",
          notation.word("dictionary", "{: }"),
          value == whole ? Labels.KEYS : Labels.NAMES,
          map.size(),
          start ->
              map.entrySet().stream()
                  .skip(start)
                  .map(each -> new Part(each.getKey(), each.getValue())));
    } else if (value != null && value.getClass().isArray()) {
      return indexed("[]", elementsOf(value));
    } else if (value == null || value instanceof Enum || !isOfTheProgram(value.getClass())) {
      return null;
    }
    List<Part> fields =
        fieldsOf(value.getClass())
            .flatMap(
                field ->
                    names.of(field.getDeclaringClass(), field.getName()).stream()
                        .map(name -> new Part(name, read(field, value))))
            .toList();
    return names
        .of(value.getClass())
        .map(
            title ->
                new Shape(
                    title,
                    "( = )",
                    Labels.NAMES,
                    fields.size(),
                    start -> fields.stream().skip(start)))
        .orElse(null);
  }

  private static Shape indexed(String pattern, List<?> list) {
    return new Shape(
        "",
        pattern,
        Labels.INDICES,
        list.size(),
        start ->
            IntStream.range(start, list.size())
                .mapToObj(index -> new Part(index, list.get(index))));
  }

  /** The text of a value without parts. */
  String text(@Nullable Object value, boolean unsigned) {
    if (value == null) {
      return notation.word("null", "null");
    } else if (value instanceof Boolean truth) {
      return notation.word(truth.toString(), truth.toString());
    } else if (value instanceof Double || value instanceof Float) {
      return notation.ofFraction((Number) value);
    } else if (value instanceof Number number) {
      return unsigned ? withoutSign(number) : cut(number.toString());
    } else if (value instanceof Character character) {
      return "'" + escaped(character.toString()) + "'";
    } else if (value instanceof CharSequence text) {
      return '"' + escaped(cut(text)) + '"';
    } else if (value instanceof Enum<?> constant) {
      return names.of(constant.getDeclaringClass(), constant.name()).orElse(constant.name());
    } else if (value.getClass().isHidden() || isOfTheProgram(value.getClass())) {
      return "…";
    }
    return ofLibrary(value).map(Shapes::cut).orElse(value.getClass().getSimpleName());
  }

  private static String cut(CharSequence text) {
    return text.length() <= LONGEST_TEXT
        ? text.toString()
        : text.subSequence(0, LONGEST_TEXT) + "…";
  }

  /** A class of the runtime may offer what it holds through a method {@code contents}. */
  private static Object contentsOf(Object value) {
    if (value instanceof Number
        || value instanceof Collection
        || !value.getClass().getPackageName().startsWith(Console.class.getPackageName())) {
      return value;
    }
    try {
      Method contents = value.getClass().getDeclaredMethod("contents");
      contents.setAccessible(true);
      return contents.invoke(value);
    } catch (ReflectiveOperationException none) {
      return value;
    }
  }

  /** A view of a list or an array; nothing for another value. */
  static List<?> elementsOf(Object value) {
    if (!value.getClass().isArray()) {
      return value instanceof List<?> list ? list : List.of();
    }
    return new AbstractList<Object>() {
      @Override
      public Object get(int index) {
        return Array.get(value, index);
      }

      @Override
      public int size() {
        return Array.getLength(value);
      }
    };
  }

  private static Optional<String> ofLibrary(Object value) {
    try {
      String text = value.toString();
      return text.startsWith(value.getClass().getName() + "@")
          ? Optional.empty()
          : Optional.of(escaped(text));
    } catch (RuntimeException | StackOverflowError unprintable) {
      return Optional.empty();
    }
  }

  private static boolean isOfTheProgram(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader != null && loader.getParent() == Shapes.class.getClassLoader();
  }

  private static Stream<Field> fieldsOf(Class<?> type) {
    if (!isOfTheProgram(type)) {
      return Stream.empty();
    }
    Stream<Field> own =
        Arrays.stream(type.getDeclaredFields())
            .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic());
    return Stream.concat(fieldsOf(type.getSuperclass()), own);
  }

  private static @Nullable Object read(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String withoutSign(Number number) {
    if (number instanceof Byte small) {
      return Integer.toString(Byte.toUnsignedInt(small));
    } else if (number instanceof Short small) {
      return Integer.toString(Short.toUnsignedInt(small));
    } else if (number instanceof Integer word) {
      return Integer.toUnsignedString(word);
    }
    return number instanceof Long wide ? Long.toUnsignedString(wide) : number.toString();
  }

  private static String escaped(String text) {
    return text.replace("\n", "\\n").replace("\t", "\\t");
  }
}
