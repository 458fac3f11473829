package dev.loopwright.explain.trace;

import dev.loopwright.runtime.Console;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the value of a variable into a few words, without changing it. */
final class Values {
  private static final int LONGEST = 60;
  private static final int DEEPEST = 3;
  private static final int ALWAYS_VISIBLE = 3;

  private final Notation notation;
  private final Changes changes = new Changes();

  Values(Notation notation) {
    this.notation = notation;
  }

  /**
   * @param type the variable's, in the dialect's words
   */
  String describe(@Nullable Object value, String type) {
    boolean unsigned = notation.unsigned().matcher(type).find();
    String text = describe(value, unsigned, 0);
    if (value == null || text.length() <= LONGEST) {
      return text;
    }
    List<?> elements = elementsOf(value);
    int changed = changes.latestIn(value, elements);
    if (changed >= ALWAYS_VISIBLE) {
      text = "[… " + changed + ": " + describe(elements.get(changed), unsigned, 1) + " …]";
    }
    int size = sizeOf(value);
    String start =
        text.length() <= LONGEST
            ? text
            : text.substring(0, text.offsetByCodePoints(LONGEST - 10, -1)) + "…";
    return start + (size < 0 ? "" : " (" + size + " in all)");
  }

  /** A view of a list or an array; nothing for another value. */
  private static List<?> elementsOf(Object value) {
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

  private String describe(@Nullable Object value, boolean unsigned, int depth) {
    if (value == null) {
      return notation.nothing();
    } else if (value instanceof Boolean truth) {
      return truth ? notation.yes() : notation.no();
    } else if (value instanceof Number number) {
      return unsigned ? withoutSign(number) : number.toString();
    } else if (value instanceof Character character) {
      return "'" + escaped(character.toString()) + "'";
    } else if (value instanceof CharSequence text) {
      return '"' + escaped(text.subSequence(0, Math.min(text.length(), LONGEST)).toString()) + '"';
    } else if (depth > DEEPEST) {
      return "…";
    }
    Function<@Nullable Object, String> part = each -> describe(each, unsigned, depth + 1);
    if (value instanceof Collection<?> elements) {
      return join("[", elements.stream().map(part), "]");
    } else if (value instanceof Map<?, ?> map) {
      Stream<String> entries =
          map.entrySet().stream()
              .map(e -> part.apply(e.getKey()) + ": " + part.apply(e.getValue()));
      return join("{", entries, "}");
    } else if (value.getClass().isArray()) {
      return join("[", elementsOf(value).stream().map(part), "]");
    } else if (value.getClass().isHidden() || value.getClass().isAnonymousClass()) {
      return "…";
    } else if (isOfTheProgram(value.getClass()) && !(value instanceof Enum)) {
      Stream<String> fields =
          fieldsOf(value.getClass()).map(f -> f.getName() + "=" + part.apply(read(f, value)));
      return join(value.getClass().getSimpleName() + "(", fields, ")");
    }
    return ofLibrary(value)
        .or(() -> contentOf(value).map(part))
        .orElse(value.getClass().getSimpleName());
  }

  /** A class of the runtime without words of its own shows the map that it wraps. */
  private static Optional<Object> contentOf(Object value) {
    if (!value.getClass().getPackageName().startsWith(Console.class.getPackageName())) {
      return Optional.empty();
    }
    return Arrays.stream(value.getClass().getDeclaredFields())
        .filter(field -> field.getType() == Map.class && !Modifier.isStatic(field.getModifiers()))
        .findFirst()
        .map(field -> read(field, value));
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
    return loader != null && loader.getParent() == Values.class.getClassLoader();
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

  /** Takes only as many parts as can be shown. */
  private static String join(String open, Stream<String> parts, String close) {
    StringBuilder text = new StringBuilder();
    for (Iterator<String> rest = parts.iterator(); rest.hasNext() && text.length() <= LONGEST; ) {
      text.append(text.isEmpty() ? "" : ", ").append(rest.next());
    }
    return open + text + close;
  }

  private static int sizeOf(@Nullable Object value) {
    if (value instanceof Collection<?> elements) {
      return elements.size();
    } else if (value instanceof Map<?, ?> map) {
      return map.size();
    } else if (value instanceof CharSequence text) {
      return text.length();
    }
    return value != null && value.getClass().isArray() ? Array.getLength(value) : -1;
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
