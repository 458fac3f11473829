package dev.loopwright.frontend.names;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;

/**
 * The dominator tree of code whose stretches are numbered in source order. It lets a search for a
 * variable's value leap over any amount of code that does not store it.
 */
final class Dominance {
  /** The nearest stretch through which every path to this one runs; a root is its own. */
  private final int[] parent;

  /** The last stretch on any path from the parent: for the head of a loop, the loop's end. */
  private final int[] reach;

  /** A further ancestor, at distances that double as in a skew-binary list, and its reach. */
  private final int[] leap;

  private final int[] leapReach;
  private final int[] depth;

  /**
   * @param entries for each stretch, those from which it is entered
   */
  Dominance(List<int[]> entries) {
    parent = new int[entries.size()];
    reach = new int[entries.size()];
    leap = new int[entries.size()];
    leapReach = new int[entries.size()];
    depth = new int[entries.size()];
    for (int stretch = 0; stretch < entries.size(); stretch++) {
      add(stretch, entries.get(stretch));
    }
  }

  private void add(int stretch, int[] entries) {
    int above = stretch;
    reach[stretch] = stretch - 1;
    for (int i = entries.length - 1; i >= 0; i--) {
      reach[stretch] = Math.max(reach[stretch], entries[i]);
      if (entries[i] < stretch) {
        above = above == stretch ? entries[i] : commonAncestor(above, entries[i]);
      }
    }
    parent[stretch] = above;
    leap[stretch] = above;
    leapReach[stretch] = reach[stretch];
    if (above != stretch) {
      depth[stretch] = depth[above] + 1;
      int far = leap[above];
      if (depth[above] - depth[far] == depth[far] - depth[leap[far]]) {
        leap[stretch] = leap[far];
        leapReach[stretch] = Math.max(reach[stretch], Math.max(leapReach[above], leapReach[far]));
      }
    }
  }

  /** Code after a jump has a root of its own, later than the function's, and does not count. */
  private int commonAncestor(int first, int second) {
    int one = first;
    int other = second;
    while (one != other) {
      int later = Math.max(one, other);
      if (parent[later] == later) {
        return later == one ? second : first;
      }
      one = one == later ? parent[one] : one;
      other = other == later ? parent[other] : other;
    }
    return one;
  }

  /**
   * The earliest stretch at whose end a variable holds what it holds at the start of this one, or
   * this one if there is none.
   *
   * @param stores the stretches that store the variable
   */
  int skip(int stretch, NavigableSet<Integer> stores) {
    int before = Objects.requireNonNullElse(stores.lower(stretch), 0);
    int after = Objects.requireNonNullElse(stores.ceiling(stretch), Integer.MAX_VALUE);
    int at = stretch;
    while (parent[at] != at && parent[at] >= before && reach[at] < after) {
      at = leap[at] >= before && leapReach[at] < after ? leap[at] : parent[at];
    }
    return at;
  }
}
