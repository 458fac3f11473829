package dev.loopwright.dialect.nougaro;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The outside names that a function or a class may read, itself or through what it calls. */
final class Reach {
  private final Outline outline;
  private final boolean namesAreKnown;
  private final Map<Frame, Set<String>> known = new HashMap<>();

  /** Until every frame's free and fixed names are known, nothing reaches anything. */
  Reach(Outline outline, boolean namesAreKnown) {
    this.outline = outline;
    this.namesAreKnown = namesAreKnown;
  }

  Set<String> ofUsing(@Nullable Meaning meaning) {
    Frame frame = frameOf(meaning);
    return frame == null ? Set.of() : of(frame);
  }

  /** A closure may run at any time once it is made; what has a fixed name runs only when named. */
  Set<String> ofDefining(Node definition) {
    Frame frame = outline.frameOf(definition);
    if (!namesAreKnown || frame.routine != null) {
      return Set.of();
    }
    boolean named =
        frame.parent != null
            && frame.parent.fixed.containsValue(outline.definitions.get(definition));
    boolean runsCode =
        !(outline.definitions.get(definition) instanceof Shape shape) || shape.runsCode();
    return named && !runsCode ? Set.of() : of(frame);
  }

  private Set<String> of(Frame start) {
    return known.computeIfAbsent(start, this::search);
  }

  private Set<String> search(Frame start) {
    Set<String> names = new LinkedHashSet<>();
    Set<Frame> seen = new HashSet<>(Set.of(start));
    Deque<Frame> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      Frame frame = waiting.remove();
      List<Frame> next = new ArrayList<>();
      for (String name : frame.free) {
        Frame owner = frame.outerBinderOf(name);
        Frame used = frameOf(owner == null ? null : owner.fixed.get(name));
        if (used == null) {
          names.add(name);
        } else {
          next.add(used);
        }
      }
      if (outline.definitions.get(frame.node) instanceof Shape shape && shape.parent != null) {
        next.add(shape.parent.frame);
      }
      next.stream().filter(seen::add).forEach(waiting::add);
    }
    return names;
  }

  private static @Nullable Frame frameOf(@Nullable Meaning meaning) {
    if (meaning instanceof Routine routine) {
      return routine.frame;
    }
    return meaning instanceof Shape shape ? shape.frame : null;
  }
}
