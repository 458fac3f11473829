package dev.loopwright.runtime.common;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** Compares sequences element by element, given a dialect's rule for the elements. */
public final class Sequences {
  private Sequences() {}

  /** Orders the two by their first difference; one that begins the other comes first. */
  public static int compare(Iterable<?> left, Iterable<?> right, Comparator<Object> elements) {
    Iterator<?> others = right.iterator();
    for (Object element : left) {
      int order = others.hasNext() ? elements.compare(element, others.next()) : 1;
      if (order != 0) {
        return order;
      }
    }
    return others.hasNext() ? -1 : 0;
  }

  /** As {@link #compare}, where two elements that have no order give NaN. */
  public static double comparePartially(
      List<?> left, List<?> right, ToDoubleBiFunction<Object, Object> elements) {
    for (int i = 0; i < left.size() && i < right.size(); i++) {
      double order = elements.applyAsDouble(left.get(i), right.get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(left.size(), right.size());
  }

  /** Whether the two have the same length, and equal elements in each place. */
  public static boolean equal(
      List<?> left, List<?> right, BiPredicate<@Nullable Object, @Nullable Object> elements) {
    boolean same = left.size() == right.size();
    for (int i = 0; same && i < left.size(); i++) {
      same = elements.test(left.get(i), right.get(i));
    }
    return same;
  }
}
