package dev.loopwright.runtime.lodge;

import dev.loopwright.runtime.Effect;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lodge's sets, which keep the order in which their elements were added. */
@Effect(Effect.Kind.NONE)
public final class Sets {
  private Sets() {}

  /** Returns a set of the values. */
  @SafeVarargs
  public static <T extends @Nullable Object> Set<T> of(T... values) {
    Set<T> set = new LinkedHashSet<>();
    for (T value : values) {
      set.add(value);
    }
    return set;
  }

  /** Returns a new set of all that the source has left. */
  public static <T extends @Nullable Object> Set<T> copyOf(Iterable<T> source) {
    Set<T> set = source instanceof ValueSet ? new ValueSet<>() : new LinkedHashSet<>();
    source.forEach(set::add);
    return set;
  }

  /** Returns {@code left | right}. */
  public static <T extends @Nullable Object> Set<T> union(Set<T> left, Set<T> right) {
    Set<T> result = copyOf(left);
    result.addAll(right);
    return result;
  }

  /** Returns {@code left & right}. */
  public static <T extends @Nullable Object> Set<T> intersection(Set<T> left, Set<T> right) {
    Set<T> result = copyOf(left);
    result.retainAll(right);
    return result;
  }

  /** Returns {@code left - right}. */
  public static <T extends @Nullable Object> Set<T> difference(Set<T> left, Set<T> right) {
    Set<T> result = copyOf(left);
    result.removeAll(right);
    return result;
  }

  /** Returns {@code left ^ right}: what is in one and not in the other. */
  public static <T extends @Nullable Object> Set<T> symmetricDifference(Set<T> left, Set<T> right) {
    return union(difference(left, right), difference(right, left));
  }

  /** Returns a new set that compares its elements by {@link Values#equal}, as floats need. */
  public static <T extends @Nullable Object> Set<T> byValue(Iterable<T> source) {
    Set<T> set = new ValueSet<>();
    source.forEach(set::add);
    return set;
  }
}
