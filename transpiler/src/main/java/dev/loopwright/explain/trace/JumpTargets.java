package dev.loopwright.explain.trace;

import dev.loopwright.ast.Label;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loops, switches and labeled blocks around a point of a function. */
final class JumpTargets {
  /** What a jump can name, with its place if it is a loop that the trace shows. */
  private record Target(Label label, Trace.@Nullable Place place) {}

  private final Deque<Target> targets = new ArrayDeque<>();

  void enter(Label label, Trace.@Nullable Place place) {
    targets.push(new Target(label, place));
  }

  void leave() {
    targets.pop();
  }

  /** Works inside a target that the trace does not show. */
  <T> T withinHidden(Label label, Supplier<T> work) {
    enter(label, null);
    T result = work.get();
    leave();
    return result;
  }

  boolean isInnermost(Label label) {
    return targets.element().label == label;
  }

  /** The traced loops, innermost first. */
  List<Trace.Place> loops() {
    return targets.stream().map(Target::place).filter(Objects::nonNull).toList();
  }

  /** How many traced loops lie between here and a target. */
  int loopsInside(Label label) {
    Stream<Target> inside = targets.stream().takeWhile(target -> target.label != label);
    return (int) inside.filter(target -> target.place != null).count();
  }

  boolean isTracedLoop(Label label) {
    return targets.stream().anyMatch(target -> target.label == label && target.place != null);
  }
}
