package dev.loopwright.explain.trace;

import dev.loopwright.ast.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The top level or one call, while it is being recorded. */
final class Call {
  final int id;
  final Probe.Routine routine;

  /** Its loops that are running, innermost first. */
  final Deque<LoopRun> loops = new ArrayDeque<>();

  /**
   * Its variables as they were last reported. A list among them is the program's own, and goes on
   * changing.
   */
  final Map<Variable, Held> variables = new LinkedHashMap<>();

  /** By origin, the web that was assigned last, of the variables that exist only once assigned. */
  final Map<Variable, Variable> assigned = new HashMap<>();

  /** The caller's variable that each of its by-reference parameters stands for. */
  final Map<Variable, Variable> references;

  /** Its latest probe. */
  Probe at;

  /** A variable with its value. */
  record Held(Probe.Watched watched, @Nullable Object value) {}

  Call(int id, Probe at, Map<Variable, Variable> references) {
    this.id = id;
    this.routine = at.routine();
    this.at = at;
    this.references = references;
  }

  /** Ends its loops from the innermost, until so many are left. */
  void endLoops(int left, String how, int step) {
    while (loops.size() > left) {
      LoopRun run = loops.pop();
      run.advance(Map.of(), step);
      run.end(how);
    }
  }

  /** Whether a variable that may be assigned late holds the value of its name now. */
  boolean current(Variable variable) {
    Variable latest = assigned.get(variable.origin());
    return latest == null ? routine.bound().contains(variable) : latest == variable;
  }
}
