package dev.loopwright.explain.trace;

import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The calls that are running, and whose variable each reported value is. */
final class CallStack {
  private static final int MOST_SHOWN = 12;

  private final Set<Variable> assignedLate;
  private final Values values;
  private final List<Call> running = new ArrayList<>();

  /** Those that have begun and not returned, by their tokens: a generator's waits here. */
  private final Map<Object, Call> begun = new HashMap<>();

  private int calls;

  CallStack(Set<Variable> assignedLate, Values values) {
    this.assignedLate = assignedLate;
    this.values = values;
  }

  /** Makes the call of a probe the innermost. An error has ended any that were inside it. */
  Call enter(Probe probe, Object token, int step) {
    Call call =
        begun.computeIfAbsent(
            token,
            key ->
                new Call(
                    calls++, probe, running.isEmpty() ? Map.of() : innermost().at.references()));
    int index = running.lastIndexOf(call);
    if (index < 0) {
      running.add(call);
    }
    while (innermost() != call) {
      leave().endLoops(0, "An error left it.", step);
    }
    call.at = probe;
    return call;
  }

  Call leave() {
    return running.remove(running.size() - 1);
  }

  int depth() {
    return Math.max(0, running.size() - 1);
  }

  List<Call> running() {
    return running;
  }

  Collection<Call> begun() {
    return begun.values();
  }

  private Call innermost() {
    return running.get(running.size() - 1);
  }

  void noteAssigned(Variable variable) {
    Call owner = ownerOf(variable, running.size());
    if (owner != null) {
      owner.assigned.put(variable.origin(), variable);
    }
  }

  /** Takes the values of a report, and gives the variables that exist, by name. */
  Map<String, Call.Held> update(List<@Nullable Object> reported) {
    Call call = innermost();
    Map<String, Call.Held> visible = new LinkedHashMap<>();
    List<Probe.Watched> watched = call.at.variables();
    for (int i = 0; i < watched.size(); i++) {
      Variable variable = watched.get(i).variable();
      Call owner = ownerOf(variable, running.size());
      if (owner == null || !assignedLate.contains(variable.origin()) || owner.current(variable)) {
        visible.put(watched.get(i).name(), new Call.Held(watched.get(i), reported.get(i)));
      }
    }
    call.variables.clear();
    for (Call.Held held : visible.values()) {
      Variable variable = held.watched().variable();
      Call owner = ownerOf(variable, running.size());
      // A lambda may have outlived the variable that a running call now has under that name.
      boolean isOthers =
          owner != null
              && owner != call
              && (!call.routine.isLambda() || call.routine.assigns().contains(variable));
      if (isOthers) {
        Objects.requireNonNull(owner).variables.put(variable, held);
      } else {
        call.variables.put(variable, held);
      }
      passOn(variable, held.value());
    }
    return visible;
  }

  /** What a parameter by reference holds, the caller's variable holds. */
  private void passOn(Variable parameter, @Nullable Object value) {
    Variable variable = parameter;
    for (int index = running.size() - 1; index > 0; index--) {
      variable = running.get(index).references.get(variable);
      Call owner = variable == null ? null : ownerOf(variable, index);
      if (owner == null) {
        return;
      }
      owner.variables.computeIfPresent(
          variable, (key, held) -> new Call.Held(held.watched(), value));
    }
  }

  /** The innermost of the first so many calls that binds a variable. */
  private @Nullable Call ownerOf(Variable variable, int among) {
    for (int index = among - 1; index >= 0; index--) {
      if (running.get(index).routine.own().contains(variable)) {
        return running.get(index);
      }
    }
    return null;
  }

  /** The top level and the innermost calls as they are now. */
  List<Trace.Frame> picture(Trace.@Nullable Value result) {
    List<Trace.Frame> frames = new ArrayList<>();
    for (int index = 0;
        index < running.size();
        index = Math.max(index + 1, running.size() - MOST_SHOWN)) {
      Call call = running.get(index);
      List<Trace.Cell> cells =
          call.variables.values().stream()
              .map(
                  held ->
                      new Trace.Cell(
                          held.watched().name(),
                          values.picture(held.value(), held.watched().type())))
              .toList();
      frames.add(
          new Trace.Frame(
              call.id,
              call.routine.name(),
              call.at.at().line(),
              cells,
              call == innermost() ? result : null));
    }
    return frames;
  }
}
