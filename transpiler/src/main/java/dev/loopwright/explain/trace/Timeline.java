package dev.loopwright.explain.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Turns the reports of probes into steps and into the loops' tables. */
final class Timeline {
  private final Probes probes;
  private final StringBuilder output = new StringBuilder();
  private final List<Trace.Step> steps = new ArrayList<>();
  private final Map<Trace.Place, List<LoopRun>> runs = new LinkedHashMap<>();

  /** A stack for each loop, since recursion can start a loop that is running. */
  private final Map<Trace.Place, Deque<LoopRun>> running = new HashMap<>();

  private final Map<Object, List<LoopRun>> paused = new HashMap<>();
  private final Map<Integer, Integer> stepOfTryOnLine = new HashMap<>();

  Timeline(Probes probes) {
    this.probes = probes;
  }

  int stepCount() {
    return steps.size();
  }

  StringBuilder output() {
    return output;
  }

  void record(Probe probe, Map<String, String> values) {
    switch (probe.kind()) {
      case LOOP_START -> {
        Trace.Place loop = probe.around().get(0);
        LoopRun run = new LoopRun(values, step(probe, "The loop starts.", values), output);
        runs.computeIfAbsent(loop, key -> new ArrayList<>()).add(run);
        stackOf(loop).push(run);
      }
      case PASS_START -> {
        Map<String, String> given = new HashMap<>(values);
        given.keySet().retainAll(probes.setByHeaderOf(probe.around().get(0)));
        int pass = innermost(probe).startPass(given, steps.size());
        step(probe, "Pass " + pass + " begins.", values);
      }
      case PASS_END -> {
        innermost(probe).advance(values, steps.size() - 1);
        innermost(probe).endPass("");
      }
      case LOOP_END -> {
        LoopRun run = stackOf(probe.around().get(0)).pop();
        run.end(probe.text());
        run.noteFinalValues(values, step(probe, "The loop is over. " + probe.text(), values));
      }
      case BREAK, CONTINUE -> jump(probe, values);
      case TRY -> stepOfTryOnLine.put(probe.line(), step(probe, "", values));
      case CATCH ->
          endRunsSince(stepOfTryOnLine.getOrDefault(probe.line(), 0), "An error left it.");
      case STATEMENT -> step(probe, "", values);
      case PAUSE, RESUME, HIDDEN_PASS -> {}
    }
    advanceLoopsAround(probe, values);
  }

  /** Sets a generator's runs aside. */
  void pause(Probe probe, Object token) {
    List<LoopRun> own = probe.around().stream().map(loop -> stackOf(loop).pop()).toList();
    own.forEach(run -> run.advance(Map.of(), steps.size() - 1));
    paused.put(token, own);
  }

  void resume(Probe probe, Object token) {
    List<LoopRun> own = Objects.requireNonNull(paused.remove(token));
    for (int i = 0; i < own.size(); i++) {
      own.get(i).skipOutput();
      stackOf(probe.around().get(i)).push(own.get(i));
    }
  }

  private void jump(Probe probe, Map<String, String> values) {
    String jump = probe.text() + " on line " + probe.line();
    int leaves = probe.leaves();
    String effect =
        leaves == 0
            ? "ends the pass"
            : leaves == 1 ? "leaves the loop" : "leaves " + leaves + " loops";
    // A front end may wrap a jump in another statement, which is no step of its own.
    if (repeatsLastStep(probe, values) && steps.get(steps.size() - 1).event().isEmpty()) {
      steps.remove(steps.size() - 1);
    }
    step(probe, probe.text() + " " + effect + ".", values);
    for (Trace.Place loop : probe.around().subList(0, leaves)) {
      LoopRun run = stackOf(loop).pop();
      run.advance(values, steps.size() - 1);
      run.end(jump + " left it.");
    }
    advanceLoopsAround(probe, values);
    if (probe.kind() == Probe.Kind.CONTINUE) {
      stackOf(probe.around().get(leaves)).element().endPass(jump);
    }
  }

  private void advanceLoopsAround(Probe probe, Map<String, String> values) {
    List<Trace.Place> around = probe.around();
    for (Trace.Place loop : around.subList(probe.leaves(), around.size())) {
      stackOf(loop).element().advance(values, steps.size() - 1);
    }
  }

  /** Adds a step, unless it only repeats the last, and returns its index. */
  private int step(Probe probe, String event, Map<String, String> values) {
    if (!event.isEmpty() || !repeatsLastStep(probe, values)) {
      steps.add(new Trace.Step(probe.line(), event, values, output.length()));
    }
    return steps.size() - 1;
  }

  private boolean repeatsLastStep(Probe probe, Map<String, String> values) {
    Trace.Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    return last != null
        && last.line() == probe.line()
        && last.printed() == output.length()
        && last.variables().equals(values);
  }

  private Deque<LoopRun> stackOf(Trace.Place loop) {
    return running.computeIfAbsent(loop, key -> new ArrayDeque<>());
  }

  private LoopRun innermost(Probe probe) {
    return stackOf(probe.around().get(0)).element();
  }

  private void endRunsSince(int step, String how) {
    for (Deque<LoopRun> stack : running.values()) {
      while (!stack.isEmpty() && stack.element().firstStep() > step) {
        LoopRun run = stack.pop();
        run.advance(Map.of(), steps.size() - 1);
        run.end(how);
      }
    }
  }

  /**
   * Closes the record.
   *
   * @param unfinished what to say of the loops that are still running
   */
  Trace finish(String ending, String unfinished, String errors, int status) {
    endRunsSince(-1, unfinished);
    for (List<LoopRun> own : paused.values()) {
      own.forEach(run -> run.end("It was waiting at a `yield` when the trace ended."));
    }
    Map<String, String> last = steps.isEmpty() ? Map.of() : steps.get(steps.size() - 1).variables();
    steps.add(new Trace.Step(0, ending, last, output.length()));
    Map<Trace.Place, Trace.LoopTable> tables = new LinkedHashMap<>();
    runs.forEach((loop, all) -> tables.put(loop, tableOf(probes.variablesOf(loop), all)));
    return new Trace(steps, tables, output.toString(), ending, errors, status);
  }

  private static Trace.LoopTable tableOf(Set<String> variables, List<LoopRun> all) {
    List<String> changed =
        variables.stream().filter(name -> all.stream().anyMatch(run -> run.changes(name))).toList();
    List<String> telling =
        variables.stream()
            .filter(name -> !changed.contains(name))
            .filter(name -> all.stream().map(run -> run.before(name)).distinct().count() > 1)
            .toList();
    return new Trace.LoopTable(
        changed, all.stream().map(run -> run.toRun(changed, telling)).toList());
  }
}
