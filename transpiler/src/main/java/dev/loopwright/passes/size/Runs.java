package dev.loopwright.passes.size;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;

/** Cuts a list into consecutive runs, each as long as fits in one part, and picks among them. */
final class Runs {
  private Runs() {}

  static <T> List<List<T>> of(List<T> items, ToLongFunction<T> bytes) {
    return of(items, bytes, (before, after) -> true);
  }

  /**
   * @param isCut whether one run may end with the first item and the next start with the second
   */
  static <T> List<List<T>> of(List<T> items, ToLongFunction<T> bytes, BiPredicate<T, T> isCut) {
    List<List<T>> runs = new ArrayList<>();
    int start = 0;
    int lastCut = 0;
    long total = 0;
    long sinceCut = 0;
    for (int i = 0; i < items.size(); i++) {
      if (i > 0 && isCut.test(items.get(i - 1), items.get(i))) {
        lastCut = i;
        sinceCut = 0;
      }
      long own = bytes.applyAsLong(items.get(i));
      total += own;
      sinceCut += own;
      if (total > Size.PART && lastCut > start) {
        runs.add(List.copyOf(items.subList(start, lastCut)));
        start = lastCut;
        total = sinceCut;
      }
    }
    runs.add(List.copyOf(items.subList(start, items.size())));
    return runs;
  }

  /** The fewest items that save the excess, of those that are worth the cost of a call. */
  static <T> List<T> largest(List<T> items, ToLongFunction<T> size, long excess, int cost) {
    record Sized<I>(I item, long size) {}
    List<Sized<T>> sized = new ArrayList<>();
    items.forEach(item -> sized.add(new Sized<>(item, size.applyAsLong(item))));
    sized.sort(Comparator.comparingLong(each -> -each.size()));
    List<T> chosen = new ArrayList<>();
    long left = excess;
    for (Sized<T> each : sized) {
      if (left > 0 && each.size() > 2L * cost) {
        chosen.add(each.item());
        left -= each.size() - cost;
      }
    }
    return chosen;
  }
}
