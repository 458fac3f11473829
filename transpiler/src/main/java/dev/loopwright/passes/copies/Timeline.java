package dev.loopwright.passes.copies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the events of the program in the order in which they are read, and knows the code around
 * the current one.
 */
final class Timeline {
  /** Stands for any time at all, later than every event. */
  static final int EVER = Integer.MAX_VALUE;

  /** A time before every event. */
  static final int ALWAYS = -1;

  /** A branch, a loop or a whole function. Its end is known once it has been read. */
  static final class Region {
    final @Nullable Region outer;
    final Region function;
    final boolean repeats;
    final boolean guarded;
    final int start;
    int end = EVER;

    private Region(@Nullable Region outer, boolean repeats, boolean guarded, int start) {
      this.outer = outer;
      this.function = outer == null ? this : outer.function;
      this.repeats = repeats;
      this.guarded = guarded || (outer != null && outer.guarded);
      this.start = start;
    }

    /** Whether control that leaves this region normally arrives in the other, in the same pass. */
    boolean leadsTo(Region other) {
      return this == other || (!repeats && outer != null && outer.leadsTo(other));
    }
  }

  private final Map<Integer, List<Integer>> changesByKind = new HashMap<>();
  private Region region = new Region(null, false, false, 0);
  private int now;
  private int jumps;

  int tick() {
    return ++now;
  }

  Region region() {
    return region;
  }

  /** How many jumps have been read; two events with the same number have none between them. */
  int jumps() {
    return jumps;
  }

  void jump() {
    jumps++;
  }

  void inFunction(Runnable reading) {
    within(new Region(null, false, false, tick()), reading);
  }

  void inLoop(Runnable reading) {
    within(new Region(region, true, false, tick()), reading);
  }

  void inBranch(Runnable reading) {
    within(new Region(region, false, false, tick()), reading);
  }

  /** For code from which an exception leads to a handler of the same function. */
  void inGuard(Runnable reading) {
    within(new Region(region, false, true, tick()), reading);
  }

  private void within(Region inner, Runnable reading) {
    Region outer = region;
    region = inner;
    reading.run();
    inner.end = tick();
    region = outer;
  }

  /** The outermost loop around the current event that began after a time, or null. */
  @Nullable Region loopSince(int time) {
    Region outermost = null;
    for (Region each = region; each != null && each.start > time; each = each.outer) {
      outermost = each.repeats ? each : outermost;
    }
    return outermost;
  }

  /** Notes that some object of a kind may change now, whoever owns it. */
  void disturb(int kind) {
    changesByKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(tick());
  }

  boolean isDisturbed(int kind, int after, int until) {
    List<Integer> times = changesByKind.getOrDefault(kind, List.of());
    int found = Collections.binarySearch(times, after + 1);
    int next = found >= 0 ? found : -found - 1;
    return next < times.size() && times.get(next) <= until;
  }
}
