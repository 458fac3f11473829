package dev.loopwright.passes.copies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * For each kind of object in one holder, the latest time at which one may change. It only grows.
 */
final class ChangeTimes {
  private record Watcher(int horizon, IntConsumer action) {}

  private final Map<Integer, Integer> latest = new HashMap<>(2);
  private final Map<Integer, Integer> notified = new HashMap<>(2);
  private final List<Watcher> watchers = new ArrayList<>(0);
  private boolean sorted;

  /**
   * Asks to hear, once for each kind, of a change after the horizon. All ask before the first
   * {@link #raise}.
   */
  void watch(int horizon, IntConsumer action) {
    watchers.add(new Watcher(horizon, action));
  }

  void raise(int kind, int time, Deque<Runnable> work) {
    if (!sorted) {
      watchers.sort(Comparator.comparingInt(Watcher::horizon));
      sorted = true;
    }
    latest.merge(kind, time, Math::max);
    int next = notified.getOrDefault(kind, 0);
    for (; next < watchers.size() && watchers.get(next).horizon < time; next++) {
      IntConsumer action = watchers.get(next).action;
      work.add(() -> action.accept(kind));
    }
    notified.put(kind, next);
  }

  Set<Integer> kinds() {
    return latest.keySet();
  }
}
