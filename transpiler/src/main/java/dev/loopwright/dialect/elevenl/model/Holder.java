package dev.loopwright.dialect.elevenl.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A variable, a field or a function's result, as {@code Ownership} sees it. A depth counts levels
 * of containers: appending to an array changes it to depth 1, and appending to one of its elements
 * changes it to depth 2.
 */
public final class Holder {
  static final int DEEPEST = 6;

  /** A holder, and how many levels inside its value something lies; below 0 if it is around it. */
  public record Step(Holder holder, int depth) {
    public Step deeper(int levels) {
      return new Step(holder, depth + levels);
    }
  }

  /** A change at a depth: one level more, or as deep as another holder is changed from there. */
  private record Change(int depth, @Nullable Holder through, int position) {
    int reach() {
      int further = through == null ? 1 : through.changed;
      return further == 0 ? 0 : Math.min(depth + further, DEEPEST);
    }
  }

  private final @Nullable Frame home;
  private final int declaredAt;
  private final List<Change> changes = new ArrayList<>();
  private final List<IntSupplier> demands = new ArrayList<>();
  private final List<Step> sources = new ArrayList<>();
  private final int[] lastChange = new int[DEEPEST + 1];
  private boolean borrows;
  private int lastMention;
  private int changed;
  private int demanded;
  private int exposed;

  /** The home is null for what any function can reach. */
  public Holder(@Nullable Frame home, int declaredAt) {
    this.home = home;
    this.declaredAt = declaredAt;
  }

  public static Holder shared() {
    return new Holder(null, 0);
  }

  public void mention(Frame frame, int position) {
    lastMention = Math.max(lastMention, frame == home ? position : Integer.MAX_VALUE);
  }

  public void change(int depth, @Nullable Holder through, Frame frame, int position) {
    changes.add(new Change(depth, through, frame == home ? position : Integer.MAX_VALUE));
  }

  /** Its value goes, without a copy, where it must be unshared to some depth. */
  public void demand(IntSupplier depth) {
    demands.add(depth);
  }

  /** It does not own its value, which lies inside the values of these others. */
  public void borrow(List<Step> owners) {
    borrows = true;
    sources.addAll(owners);
  }

  public boolean borrows() {
    return borrows;
  }

  /** To what depth its value must be shared with nothing else. */
  public int need() {
    return Math.max(changed, demanded);
  }

  /** One round towards the fixed point; true if anything grew. */
  public boolean grow() {
    int before = changed + demanded + exposed;
    for (Change change : changes) {
      changed = Math.max(changed, change.reach());
      for (int depth = 0; depth < change.reach(); depth++) {
        lastChange[depth] = Math.max(lastChange[depth], change.position);
      }
    }
    for (IntSupplier demand : demands) {
      demanded = Math.max(demanded, Math.min(demand.getAsInt(), DEEPEST));
    }
    for (Step source : sources) {
      int changes = Math.max(source.holder.need(), source.holder.exposed);
      exposed = Math.max(exposed, changes == 0 ? 0 : Math.min(changes - source.depth, DEEPEST));
    }
    return changed + demanded + exposed > before;
  }

  /** From where on in the text statements can run after a use: the start of a loop around it. */
  public int horizon(Frame frame, int position) {
    if (frame != home) {
      return 0;
    }
    int horizon = position;
    for (Frame.Loop loop : frame.loops) {
      horizon = loop.start > declaredAt ? loop.start : horizon;
    }
    return horizon;
  }

  /** Whether the part of its value at a depth may change after a use with this horizon. */
  public boolean mayChange(int depth, int horizon) {
    int counted = Math.max(Math.min(depth, DEEPEST - 1), 0);
    return lastChange[counted] > horizon || Math.max(demanded, exposed) > counted;
  }

  /** Whether it can give its value away, because nothing mentions it after a use. */
  public boolean isFinished(int horizon) {
    return home != null && !borrows && lastMention <= horizon;
  }
}
