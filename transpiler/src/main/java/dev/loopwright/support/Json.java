package dev.loopwright.support;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, numbers, truths and texts as JSON that may stand in a script element. */
public final class Json {
  private Json() {}

  public static String of(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      // Sorted, so that the same input gives the same bytes.
      return map.entrySet().stream()
          .map(each -> of(each.getKey().toString()) + ":" + of(each.getValue()))
          .sorted()
          .collect(Collectors.joining(",", "{", "}"));
    } else if (value instanceof Collection<?> list) {
      return list.stream().map(Json::of).collect(Collectors.joining(",", "[", "]"));
    }
    return value == null || value instanceof Number || value instanceof Boolean
        ? String.valueOf(value)
        : Escapes.json(value.toString());
  }
}
