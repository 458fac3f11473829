package dev.loopwright.dialect.nougaro.model;

import dev.loopwright.ast.Reachable;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The outside names that a function or a class may read, itself or through what it calls. */
final class FreeNames {
  private final SourceSet sources;
  private final boolean namesAreKnown;
  private final Reachable<Frame, String> reached = new Reachable<>(this::step);

  /** Until every frame's free and fixed names are known, nothing reaches anything. */
  FreeNames(SourceSet sources, boolean namesAreKnown) {
    this.sources = sources;
    this.namesAreKnown = namesAreKnown;
  }

  Set<String> ofUsing(@Nullable Symbol symbol) {
    Frame frame = frameOf(symbol);
    return frame == null ? Set.of() : reached.from(frame);
  }

  /** A closure may run at any time once it is made; what has a fixed name runs only when named. */
  Set<String> ofDefining(Node definition) {
    Frame frame = sources.frameOf(definition);
    if (!namesAreKnown || frame.routine != null) {
      return Set.of();
    }
    boolean named =
        frame.parent != null
            && frame.parent.fixed.containsValue(sources.definitions.get(definition));
    boolean runsCode =
        !(sources.definitions.get(definition) instanceof UserClass userClass)
            || userClass.runsCode();
    return named && !runsCode ? Set.of() : reached.from(frame);
  }

  private Reachable.Step<Frame, String> step(Frame frame) {
    List<String> names = new ArrayList<>();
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
    if (sources.definitions.get(frame.node) instanceof UserClass userClass
        && userClass.base() != null) {
      next.add(userClass.base().frame);
    }
    return new Reachable.Step<>(names, next);
  }

  private static @Nullable Frame frameOf(@Nullable Symbol symbol) {
    if (symbol instanceof Routine routine) {
      return routine.frame;
    }
    return symbol instanceof UserClass userClass ? userClass.frame : null;
  }
}
