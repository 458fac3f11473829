package dev.loopwright.explain.trace;

import dev.loopwright.ast.Variable;
import dev.loopwright.explain.trace.Trace.Turn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the reports of probes into steps and into the loops' tables. */
final class Timeline {
  private final Probes probes;
  private final Values values;
  private final CallStack stack;
  private final StringBuilder output = new StringBuilder();
  private final List<Trace.Step> steps = new ArrayList<>();
  private final Map<Trace.Place, List<LoopRun>> runs = new LinkedHashMap<>();

  /** Stores that came before the first report. */
  private final List<Variable> assigned = new ArrayList<>();

  private Probe.Kind lastKind = Probe.Kind.END;

  Timeline(Probes probes, Values values) {
    this.probes = probes;
    this.values = values;
    this.stack = new CallStack(probes.assignedLate(), values);
  }

  int stepCount() {
    return steps.size();
  }

  StringBuilder output() {
    return output;
  }

  void noteAssigned(Variable variable) {
    if (stack.running().isEmpty()) {
      assigned.add(variable);
    } else {
      stack.noteAssigned(variable);
    }
  }

  /**
   * @param reported the call's token, the probe's variables, and perhaps a result
   */
  void record(Probe probe, List<@Nullable Object> reported) {
    Call call = stack.enter(probe, Objects.requireNonNull(reported.get(0)), steps.size() - 1);
    assigned.forEach(stack::noteAssigned);
    assigned.clear();
    Map<String, String> shown = new LinkedHashMap<>();
    stack
        .update(reported.subList(1, reported.size()))
        .forEach(
            (name, held) -> shown.put(name, values.describe(held.value(), held.watched().type())));
    switch (probe.kind()) {
      case LOOP_START -> {
        LoopRun run = new LoopRun(shown, step(probe, "The loop starts.", null, null), output);
        runs.computeIfAbsent(probe.around().get(0), key -> new ArrayList<>()).add(run);
        call.loops.push(run);
      }
      case PASS_START -> {
        Map<String, String> given = new HashMap<>(shown);
        given.keySet().retainAll(probes.setByHeaderOf(probe.around().get(0)));
        int pass = call.loops.element().startPass(given, steps.size());
        step(probe, "Pass " + pass + " begins.", turn(Turn.Kind.ANOTHER_PASS, probe, 0), null);
      }
      case PASS_END -> {
        call.loops.element().advance(shown, steps.size() - 1);
        call.loops.element().endPass("");
      }
      case LOOP_END -> {
        LoopRun run = call.loops.pop();
        run.end(probe.text());
        run.noteFinalValues(
            shown,
            step(
                probe,
                "The loop is over. " + probe.text(),
                run.hadPasses() ? turn(Turn.Kind.OVER, probe, 0) : null,
                null));
      }
      case BREAK, CONTINUE -> jump(call, shown);
      case CATCH -> call.endLoops(probe.around().size(), "An error left it.", steps.size() - 1);
      case CALL ->
          step(
              probe,
              "`" + probe.routine().name() + "` is called" + argumentsOf(call, shown) + ".",
              null,
              null);
      case RETURN, YIELD ->
          handBack(call, shown, reported.subList(1 + probe.variables().size(), reported.size()));
      case RESUME -> call.loops.forEach(LoopRun::skipOutput);
      case STATEMENT, TEST -> step(probe, "", null, null);
      case END, ASSIGNED, HIDDEN_PASS -> {}
    }
    call.loops.forEach(run -> run.advance(shown, steps.size() - 1));
  }

  private static String argumentsOf(Call call, Map<String, String> shown) {
    List<String> arguments =
        call.variables.values().stream()
            .map(Call.Held::watched)
            .filter(
                each ->
                    call.routine.own().contains(each.variable())
                        && Watchlist.isSpelledOut(each.variable()))
            .map(
                each ->
                    "`" + (each.name() + " = " + shown.get(each.name())).replace('`', '\'') + "`")
            .toList();
    return arguments.isEmpty() ? "" : " with " + String.join(", ", arguments);
  }

  private static Turn turn(Turn.Kind kind, Probe probe, int loop) {
    return new Turn(kind, probe.text(), probe.around(), probe.around().get(loop));
  }

  private void jump(Call call, Map<String, String> shown) {
    Probe probe = call.at;
    int leaves = probe.leaves();
    dropStepThatOnlyLeadsTo(probe);
    if (probe.kind() == Probe.Kind.BREAK) {
      step(probe, leaving(probe), turn(Turn.Kind.BREAK, probe, leaves - 1), null);
      leaveLoops(call, shown);
      return;
    }
    String effect =
        leaves == 0
            ? " ends the pass."
            : " ends the pass of the loop on line " + probe.around().get(leaves).line() + ".";
    step(probe, probe.text() + effect, turn(Turn.Kind.CONTINUE, probe, leaves), null);
    leaveLoops(call, shown);
    call.loops.forEach(run -> run.advance(shown, steps.size() - 1));
    call.loops.element().endPass(probe.text() + " on line " + probe.at().line());
  }

  private static String leaving(Probe probe) {
    return probe.text()
        + (probe.leaves() == 1 ? " leaves the loop." : " leaves " + probe.leaves() + " loops.");
  }

  private void leaveLoops(Call call, Map<String, String> shown) {
    Probe probe = call.at;
    String jump = probe.text() + " on line " + probe.at().line();
    call.loops.forEach(run -> run.advance(shown, steps.size() - 1));
    String how =
        probe.kind() == Probe.Kind.CONTINUE
            ? " ended the pass of the loop on line "
                + probe.around().get(probe.leaves()).line()
                + "."
            : " left it.";
    call.endLoops(call.loops.size() - probe.leaves(), jump + how, steps.size() - 1);
  }

  private void handBack(Call call, Map<String, String> shown, List<@Nullable Object> result) {
    Probe probe = call.at;
    String type = call.routine.result();
    String event =
        "`"
            + call.routine.name()
            + (probe.kind() == Probe.Kind.YIELD ? "` yields" : "` returns")
            + (result.isEmpty()
                ? "."
                : " `" + values.describe(result.get(0), type).replace('`', '\'') + "`.");
    boolean isTopLevel = call.routine.name().isEmpty();
    dropStepThatOnlyLeadsTo(probe);
    step(
        probe,
        ((probe.leaves() > 0 ? leaving(probe) : "") + (isTopLevel ? "" : " " + event)).strip(),
        null,
        result.isEmpty() ? null : values.picture(result.get(0), type));
    leaveLoops(call, shown);
    if (!isTopLevel) {
      stack.leave();
    }
  }

  /** A statement and the jump that it makes at once are one step. */
  private void dropStepThatOnlyLeadsTo(Probe jump) {
    if (repeatsLastStep(jump, stack.picture(null))
        && steps.get(steps.size() - 1).event().isEmpty()) {
      steps.remove(steps.size() - 1);
    }
  }

  /** Adds a step, unless it only repeats the last, and returns its index. */
  private int step(Probe probe, String event, @Nullable Turn turn, Trace.@Nullable Value result) {
    List<Trace.Frame> frames = stack.picture(result);
    if (!event.isEmpty() || !repeatsLastStep(probe, frames)) {
      steps.add(new Trace.Step(probe.at(), event, frames, stack.depth(), output.length(), turn));
      lastKind = probe.kind();
    }
    return steps.size() - 1;
  }

  private boolean repeatsLastStep(Probe probe, List<Trace.Frame> frames) {
    Trace.Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    return last != null
        && last.at().line() == probe.at().line()
        && last.printed() == output.length()
        && last.frames().equals(frames)
        && (lastKind != Probe.Kind.TEST || probe.at().from() < last.at().until())
        && (last.event().isEmpty() || !probe.at().jumps());
  }

  /**
   * Closes the record.
   *
   * @param line where the run failed, or 0
   * @param unfinished what to say of the loops that are still running
   */
  Trace finish(int line, String ending, String unfinished, String errors, int status, boolean cut) {
    stack.running().forEach(call -> call.endLoops(0, unfinished, steps.size() - 1));
    for (Call waiting : stack.begun()) {
      waiting.loops.forEach(run -> run.end("It was waiting at a `yield` when the trace ended."));
    }
    steps.add(
        new Trace.Step(
            new Trace.Stretch(line, 0, Integer.MAX_VALUE, true),
            ending,
            stack.picture(null),
            stack.depth(),
            output.length(),
            null));
    Map<Trace.Place, Trace.LoopTable> tables = new LinkedHashMap<>();
    runs.forEach((loop, all) -> tables.put(loop, tableOf(probes.variablesOf(loop), all)));
    return new Trace(steps, tables, output.toString(), ending, errors, status, cut);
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
