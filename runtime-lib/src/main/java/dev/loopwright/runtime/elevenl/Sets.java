package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.Lists;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** 11l's sets, which are kept in the order of their elements. */
@Effect(Effect.Kind.NONE)
public final class Sets {
  private Sets() {}

  /** Returns a new, empty set. */
  public static <T> NavigableSet<T> empty() {
    return new TreeSet<>(Values::compare);
  }

  /** Returns a new, empty set that keeps the given order. */
  public static <T> NavigableSet<T> empty(Comparator<T> order) {
    return new TreeSet<>(order);
  }

  /** Returns a set of the elements of any collection. */
  public static <T> NavigableSet<T> copyOf(Iterable<T> elements) {
    return copyOf(elements, Values::compare);
  }

  /** Returns a set of the elements of any collection, in the given order. */
  public static <T> NavigableSet<T> copyOf(Iterable<T> elements, Comparator<T> order) {
    NavigableSet<T> set = empty(order);
    elements.forEach(set::add);
    return set;
  }

  /** Returns the elements that are in either. */
  public static <T> NavigableSet<T> union(NavigableSet<T> first, Iterable<T> second) {
    NavigableSet<T> result = new TreeSet<>(first);
    second.forEach(result::add);
    return result;
  }

  /** Returns the elements that are in both. */
  public static <T> NavigableSet<T> intersection(NavigableSet<T> first, Iterable<T> second) {
    NavigableSet<T> result = new TreeSet<>(first.comparator());
    result.addAll(Lists.filter(Lists.copyOf(second), first::contains));
    return result;
  }

  /** Returns the elements that are in the first only. */
  public static <T> NavigableSet<T> difference(NavigableSet<T> first, Iterable<T> second) {
    NavigableSet<T> result = new TreeSet<>(first);
    second.forEach(result::remove);
    return result;
  }

  /** Returns the elements that are in exactly one of the two. */
  public static <T> NavigableSet<T> symmetricDifference(NavigableSet<T> first, Iterable<T> second) {
    return difference(union(first, second), intersection(first, second));
  }

  /** Tells whether every element of the first is in the second. */
  public static <T> boolean isSubset(NavigableSet<T> first, NavigableSet<T> second) {
    return second.containsAll(first);
  }

  /** Tells whether the second has every element of the first, and more. */
  public static <T> boolean isProperSubset(NavigableSet<T> first, NavigableSet<T> second) {
    return first.size() < second.size() && isSubset(first, second);
  }

  /** Removes an element; a KeyError if it is not there. */
  @Effect(value = Effect.Kind.MEMORY, sharing = Effect.Sharing.NOTHING)
  public static <T> void remove(NavigableSet<T> set, T element) {
    remove((Set<T>) set, element);
  }

  /** The same for a set that keeps no order. */
  @Effect(value = Effect.Kind.MEMORY, sharing = Effect.Sharing.NOTHING)
  public static <T> void remove(Set<T> set, T element) {
    if (!set.remove(element)) {
      throw new KeyError(Dicts.text(element));
    }
  }

  /** Removes the smallest element and returns it; a KeyError if there is none. */
  @Effect(Effect.Kind.MEMORY)
  public static <T> T pop(NavigableSet<T> set) {
    T smallest = set.pollFirst();
    if (smallest == null) {
      throw new KeyError("the set is empty");
    }
    return smallest;
  }
}
