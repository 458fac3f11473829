package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is done with an array by 11l's own rules for copying, finding and printing elements. */
@Effect(Effect.Kind.NONE)
public final class Elements {
  private Elements() {}

  /** Returns an array of {@code count} copies of a value. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.COPIES)
  public static <T> List<T> filled(int count, T value) {
    List<T> list = new ArrayList<>(Math.max(count, 0));
    for (int i = 0; i < count; i++) {
      list.add(Values.copy(value));
    }
    return list;
  }

  /** Returns copies of the elements, {@code count} times over. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.COPIES)
  public static <T, L extends List<T>> L repeat(L list, int count) {
    return Values.copy(Lists.repeat(list, count));
  }

  /** Returns the place of the first equal element; a ValueError if there is none. */
  public static <T> int index(List<T> list, T element) {
    return index(list, element, 0);
  }

  /** Returns the place of the first equal element from {@code start} on, or a ValueError. */
  public static <T> int index(List<T> list, T element, int start) {
    Integer index = find(list, element, start);
    if (index == null) {
      throw new ValueError(Values.text(element));
    }
    return index;
  }

  /** Returns the place of the first equal element from {@code start} on, or null. */
  public static <T> @Nullable Integer find(List<T> list, T element, int start) {
    return findAny(list, Collections.singletonList(element), start);
  }

  /** Returns the first place from {@code start} on that holds one of the wanted, or null. */
  public static <T> @Nullable Integer findAny(List<T> list, List<T> wanted, int start) {
    for (int index = start; index < list.size(); index++) {
      for (T each : wanted) {
        if (Values.equal(list.get(index), each)) {
          return index;
        }
      }
    }
    return null;
  }

  /** Tells whether an element is equal to the value, by {@link Values#equal}. */
  public static <T> boolean contains(List<T> list, T value) {
    return find(list, value, 0) != null;
  }

  /** Returns how many elements are equal to the value, by {@link Values#equal}. */
  public static <T> int count(List<T> list, T value) {
    return Lists.filter(list, element -> Values.equal(element, value)).size();
  }

  /** Returns the elements as text, with a separator between them. */
  public static String join(Iterable<?> elements, String separator) {
    StringBuilder text = new StringBuilder();
    String before = "";
    for (Object element : elements) {
      text.append(before).append(Values.text(element));
      before = separator;
    }
    return text.toString();
  }
}
