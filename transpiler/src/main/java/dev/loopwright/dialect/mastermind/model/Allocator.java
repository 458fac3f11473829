package dev.loopwright.dialect.mastermind.model;

import java.util.Map;
import java.util.TreeMap;

/**
 * Hands out runs of cells: the first free run from position 0 on, as Mastermind's compiler does.
 */
public final class Allocator {
  /** The start and the end of each run of cells in use. Runs that touch are one entry. */
  private final TreeMap<Integer, Integer> runs = new TreeMap<>();

  /** Returns where the first {@code size} free cells in a row begin. */
  public int firstFree(int size) {
    Map.Entry<Integer, Integer> run = runs.floorEntry(0);
    int start = run == null ? 0 : Math.max(run.getValue(), 0);
    while ((run = runs.ceilingEntry(start)) != null && run.getKey() < start + size) {
      start = run.getValue();
    }
    return start;
  }

  public boolean isFree(int start, int size) {
    Map.Entry<Integer, Integer> run = runs.lowerEntry(start + size);
    return size == 0 || run == null || run.getValue() <= start;
  }

  /** Marks free cells as used. */
  public void take(int start, int size) {
    if (size == 0) {
      return;
    }
    Integer followingEnd = runs.remove(start + size);
    Map.Entry<Integer, Integer> before = runs.lowerEntry(start);
    runs.put(
        before != null && before.getValue() == start ? before.getKey() : start,
        followingEnd == null ? start + size : followingEnd);
  }

  /** Marks used cells as free. */
  public void release(int start, int size) {
    Map.Entry<Integer, Integer> run = runs.floorEntry(start);
    if (size == 0 || run == null) {
      return;
    }
    runs.remove(run.getKey());
    if (run.getKey() < start) {
      runs.put(run.getKey(), start);
    }
    if (start + size < run.getValue()) {
      runs.put(start + size, run.getValue());
    }
  }
}
