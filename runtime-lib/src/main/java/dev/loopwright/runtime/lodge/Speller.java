package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Generator;
import dev.loopwright.runtime.collections.FixedArrays;
import dev.loopwright.runtime.collections.Tuple;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Spells a container as its literal is written. */
final class Speller {
  private final boolean longsAreUnsigned;

  private final boolean squareLists;

  Speller(boolean longsAreUnsigned) {
    this(longsAreUnsigned, false);
  }

  Speller(boolean longsAreUnsigned, boolean squareLists) {
    this.squareLists = squareLists;
    this.longsAreUnsigned = longsAreUnsigned;
  }

  String spell(@Nullable Object value) {
    if (value == null) {
      return "None";
    } else if (value instanceof String || value instanceof Integer || value instanceof Character) {
      return value.toString();
    } else if (value instanceof Double number) {
      return Values.text(number.doubleValue());
    } else if (value instanceof Float number) {
      return Values.text(number.floatValue());
    } else if (longsAreUnsigned && value instanceof Long number) {
      return Long.toUnsignedString(number);
    } else if (value instanceof List<?> list) {
      return squareLists ? join("[", list, "]") : join("<", list, ">");
    } else if (value instanceof Set<?> set) {
      return join("{", set, "}");
    } else if (value instanceof Map<?, ?> dictionary) {
      StringJoiner text = new StringJoiner(", ", "{", "}");
      dictionary.forEach((key, entry) -> text.add(quote(key) + ": " + quote(entry)));
      return text.toString();
    } else if (value instanceof Tuple tuple) {
      return join("(", tuple.values(), ")");
    } else if (value instanceof UniformTuple<?> tuple) {
      return join("(", tuple.values(), tuple.values().size() == 1 ? ",)" : ")");
    } else if (value.getClass().isArray()) {
      return join("[", FixedArrays.asList(value), "]");
    } else if (value instanceof Generator<?>) {
      return "Generator";
    }
    return value.getClass().isSynthetic() ? "fun" : spellObject(value);
  }

  String quote(@Nullable Object value) {
    if (value instanceof String text) {
      return escape(text, "\"");
    }
    return value instanceof Character ? escape(value.toString(), "'") : spell(value);
  }

  /** An object whose class has no conversion to text shows as the name of the class. */
  private static String spellObject(Object value) {
    String text = value.toString();
    return text.startsWith(value.getClass().getName() + "@")
        ? value.getClass().getSimpleName()
        : text;
  }

  private String join(String open, Iterable<?> values, String close) {
    StringJoiner text = new StringJoiner(", ", open, close);
    for (Object value : values) {
      text.add(quote(value));
    }
    return text.toString();
  }

  private static String escape(String text, String quote) {
    String escaped =
        text.replace("\\", "\\\\")
            .replace(quote, "\\" + quote)
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t");
    return quote + escaped + quote;
  }
}
