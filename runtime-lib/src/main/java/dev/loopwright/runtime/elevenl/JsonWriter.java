package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.common.FloatText;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells 11l's values as JSON. */
final class JsonWriter {
  private final String indent;
  private final StringBuilder text = new StringBuilder();

  JsonWriter(String indent) {
    this.indent = indent;
  }

  String text(@Nullable Object value) {
    value(value, 0);
    return text.toString();
  }

  private void value(@Nullable Object value, int depth) {
    if (depth > Json.DEEPEST) {
      throw new ValueError("this value holds itself, or has over " + Json.DEEPEST + " levels");
    } else if (value instanceof Json.Writable object) {
      container(object.jsonMembers(), true, depth);
    } else if (value instanceof Map<?, ?> dict) {
      List<@Nullable Object> members = new ArrayList<>();
      dict.forEach(
          (key, item) -> {
            members.add(key);
            members.add(item);
          });
      container(members, true, depth);
    } else if (value instanceof Tuple tuple) {
      container(tuple.values(), false, depth);
    } else if (value instanceof Iterable<?> elements) {
      container(elements, false, depth);
    } else if (value instanceof String || value instanceof Character) {
      string(value.toString());
    } else if (value instanceof Double || value instanceof Float) {
      fraction((Number) value);
    } else {
      text.append(value);
    }
  }

  /** The parts of an object are its names and values in turn. */
  private void container(Iterable<?> parts, boolean isObject, int depth) {
    text.append(isObject ? '{' : '[');
    Iterator<?> rest = parts.iterator();
    while (rest.hasNext()) {
      text.append('\n').append(indent.repeat(depth + 1));
      if (isObject) {
        string(String.valueOf(rest.next()));
        text.append(": ");
      }
      value(rest.next(), depth + 1);
      text.append(rest.hasNext() ? "," : "\n" + indent.repeat(depth));
    }
    text.append(isObject ? '}' : ']');
  }

  /** It gets all the digits that are needed to read it back. */
  private void fraction(Number number) {
    if (!Double.isFinite(number.doubleValue())) {
      throw new ValueError("JSON has no number " + Values.text(number));
    }
    String digits =
        number instanceof Float single
            ? FloatText.of(single.floatValue())
            : FloatText.of(number.doubleValue());
    text.append(digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits);
  }

  private void string(String string) {
    text.append('"');
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      int escape = c == '/' ? -1 : JsonParser.ESCAPED.indexOf(c);
      if (escape >= 0) {
        text.append('\\').append(JsonParser.ESCAPES.charAt(escape));
      } else if (c < ' ') {
        text.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        text.append(c);
      }
    }
    text.append('"');
  }
}
