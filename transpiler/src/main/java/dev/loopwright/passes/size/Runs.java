package dev.loopwright.passes.size;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;

/** Cuts a list into consecutive runs, each as long as fits in one part. */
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
}
