package dev.loopwright.passes.copies;

import dev.loopwright.ast.Type;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A place in the program where the language copies a value, and what is known about leaving the
 * copy out.
 */
final class Store {
  /** A holder with the time from which its changes count. */
  record End(Holder holder, int horizon) {}

  final Type type;
  final BitSet kinds;
  final Origin origin;
  final List<End> sources;
  final List<End> destinations;
  final int time;
  final Timeline.Region region;
  final int jumps;

  /** The kinds that something could tell from their copies. */
  final BitSet conflicts = new BitSet();

  /** The sources that are replaced, or whose function returns, before anything uses them again. */
  final Set<Holder> abandoned = new HashSet<>(0);

  /** Whether the value goes over to its destination, since its sources need it no longer. */
  boolean moves;

  Store(Type type, BitSet kinds, Origin origin, List<Holder> destinations, Timeline timeline) {
    this.type = type;
    this.kinds = kinds;
    this.origin = origin;
    time = timeline.tick();
    region = timeline.region();
    jumps = timeline.jumps();
    this.sources =
        origin.holders().stream()
            .map(holder -> new End(holder, holder.horizon(timeline, time)))
            .toList();
    this.destinations =
        destinations.stream()
            .map(holder -> new End(holder, holder.horizon(timeline, time)))
            .toList();
  }

  boolean needsCopy() {
    return !conflicts.isEmpty();
  }

  boolean isInLoop() {
    Timeline.Region each = region;
    while (each != null && !each.repeats) {
      each = each.outer;
    }
    return each != null;
  }

  boolean isFromTemporaries() {
    return origin.movable()
        && sources.stream().allMatch(source -> source.holder.role == Holder.Role.TEMPORARY);
  }
}
