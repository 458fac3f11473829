package dev.loopwright.passes.copies;

import dev.loopwright.passes.copies.Timeline.Region;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable, a field, a result or a value just made: something that objects are reached through.
 */
final class Holder {
  /** How it comes by its objects. */
  enum Role {
    /** A local that owns them. */
    VARIABLE,
    /** A value that nothing else has seen yet. */
    TEMPORARY,
    /** A parameter, or whatever else borrows them from other holders. */
    BORROWER,
    /** What owns them and lives on, as a field does. */
    LASTING
  }

  /** A use, of the whole or of one item or field. */
  private record Use(int time, @Nullable Object item) {}

  final Role role;

  /** Changes that are made through it. */
  final ChangeTimes changed = new ChangeTimes();

  /** Those, and the changes that it can see because it borrows. */
  final ChangeTimes affected = new ChangeTimes();

  final List<Holder> lenders = new ArrayList<>(0);

  /** The stores from it that are the last uses so far. */
  final List<Store> lastStores = new ArrayList<>(0);

  /** Whether something that outlives its function's statements can reach it. */
  boolean escapes;

  /** Whether something that it holds is stored elsewhere. */
  boolean isRetained;

  boolean isReassigned;

  private final @Nullable Region home;
  private final int birth;
  private final List<Use> uses = new ArrayList<>(1);
  private @Nullable Region lastLoop;

  /** One that belongs to the function being read. */
  Holder(Role role, Timeline time) {
    this.role = role;
    home = time.region().function;
    birth = time.tick();
  }

  /** One that belongs to no function. */
  Holder(Role role) {
    this.role = role;
    home = null;
    birth = Timeline.ALWAYS;
  }

  boolean isAtHome(Timeline time) {
    return home == time.region().function;
  }

  /**
   * The time from which events can follow the current one: the start of a loop around it, or now.
   */
  int horizon(Timeline time, int now) {
    Region loop = time.loopSince(birth);
    return !isAtHome(time) ? Timeline.ALWAYS : loop == null ? now : loop.start;
  }

  void use(Timeline time, int now, @Nullable Object item) {
    lastStores.clear();
    if (!isAtHome(time)) {
      escapes |= home != null;
      return;
    }
    uses.add(new Use(now, item));
    Region loop = time.loopSince(birth);
    lastLoop = loop == null ? lastLoop : loop;
  }

  /** Whether nothing uses it after the horizon, except for other items than this one. */
  boolean isDeadAfter(int horizon, @Nullable Object item) {
    for (int i = uses.size() - 1; i >= 0 && uses.get(i).time > horizon; i--) {
      if (item == null || uses.get(i).item == null || item.equals(uses.get(i).item)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it only looks at its value for a while, and passes nothing of it on. */
  boolean isBrief() {
    return home != null
        && (role == Role.VARIABLE || role == Role.TEMPORARY)
        && !escapes
        && !isRetained
        && !isReassigned;
  }

  int lastUse() {
    return Math.max(
        uses.isEmpty() ? birth : uses.get(uses.size() - 1).time,
        lastLoop == null ? birth : lastLoop.end);
  }
}
