package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is done with a list by Lodge's own rules for comparing and printing elements. */
@Effect(Effect.Kind.NONE)
public final class Elements {
  private Elements() {}

  /** Removes the first element that equals the value. Returns whether there was one. */
  @Effect(Effect.Kind.MEMORY)
  public static <T extends @Nullable Object> boolean remove(List<T> list, T value) {
    int index = indexOf(list, value);
    if (index >= 0) {
      list.remove(index);
    }
    return index >= 0;
  }

  /** Returns where the value first is, or -1. Arrays are compared by their elements. */
  public static <T extends @Nullable Object> int indexOf(List<T> list, T value) {
    for (int index = 0; index < list.size(); index++) {
      if (Values.equal(list.get(index), value)) {
        return index;
      }
    }
    return -1;
  }

  /** Whether an element equals the value. Arrays are compared by their elements. */
  public static <T extends @Nullable Object> boolean contains(List<T> list, T value) {
    return indexOf(list, value) >= 0;
  }

  /** Returns the elements' texts with the separator between them. */
  @Effect(Effect.Kind.CALLBACK)
  public static String join(Iterable<?> values, String separator) {
    StringBuilder text = new StringBuilder();
    String before = "";
    for (Object value : values) {
      text.append(before);
      if (value instanceof Character letter) {
        text.append(letter.charValue());
      } else {
        text.append(Values.text(value));
      }
      before = separator;
    }
    return text.toString();
  }
}
