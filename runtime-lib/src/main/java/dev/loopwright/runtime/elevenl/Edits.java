package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Range;
import dev.loopwright.runtime.collections.Lists;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The methods that change an array in place. */
@Effect(Effect.Kind.MEMORY)
public final class Edits {
  private Edits() {}

  /** Removes an element and returns it; the last one takes its place. */
  @Effect(value = Effect.Kind.MEMORY, sharing = Effect.Sharing.TAKES)
  public static <T> T popFast(List<T> list, int index) {
    Collections.swap(list, index, list.size() - 1);
    return Lists.pop(list);
  }

  /** Removes the first equal element; a ValueError if there is none. */
  @Effect(value = Effect.Kind.MEMORY, sharing = Effect.Sharing.NOTHING)
  public static <T> void remove(List<T> list, T element) {
    list.remove(Elements.index(list, element));
  }

  /** Returns the part of an array that a range covers. Changing it changes the array. */
  @Effect(value = Effect.Kind.NONE, sharing = Effect.Sharing.VIEW)
  public static <T> List<T> part(List<T> list, Range places) {
    if (places.size() > 1 && places.get(1) != places.first() + 1) {
      throw new ValueError("this range cannot have a step");
    }
    int start = Math.max(Math.min(places.first(), list.size()), 0);
    return list.subList(start, start + places.within(list.size()).size());
  }

  /** Replaces the elements that a range covers with any number of others. */
  public static <T> void replace(List<T> list, Range places, List<T> elements) {
    List<T> replacements = Lists.copyOf(elements);
    List<T> part = part(list, places);
    part.clear();
    part.addAll(replacements);
  }

  /** Cuts an array to {@code size} elements, or fills it up with copies of {@code filler}. */
  @Effect(value = Effect.Kind.MEMORY, sharing = Effect.Sharing.COPIES)
  public static <T> void resize(List<T> list, int size, T filler) {
    list.addAll(Elements.filled(size - list.size(), filler));
    list.subList(size, list.size()).clear();
  }

  /** Steps to the next arrangement in order. After the last it goes to the first and says false. */
  public static <T> boolean nextPermutation(List<T> list) {
    return nextPermutation(list, Values::compare);
  }

  /** Does the same in the given order. */
  public static <T> boolean nextPermutation(List<T> list, Comparator<T> order) {
    int tail = list.size() - 1;
    while (tail > 0 && order.compare(list.get(tail - 1), list.get(tail)) >= 0) {
      tail--;
    }
    if (tail > 0) {
      int larger = list.size() - 1;
      while (order.compare(list.get(larger), list.get(tail - 1)) <= 0) {
        larger--;
      }
      Collections.swap(list, tail - 1, larger);
    }
    Collections.reverse(list.subList(Math.max(tail, 0), list.size()));
    return tail > 0;
  }
}
