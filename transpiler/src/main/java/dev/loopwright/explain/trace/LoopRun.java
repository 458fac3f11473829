package dev.loopwright.explain.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run of a loop, while it is being recorded. */
final class LoopRun {
  private final List<Trace.Row> rows = new ArrayList<>();
  private final StringBuilder output;
  private final int firstStep;
  private int passes;
  private @Nullable Pass open;
  private @Nullable String ending;

  private static final class Pass {
    final Map<String, String> values = new HashMap<>();
    int firstStep;
    int lastStep;
    int outputStart;
    int outputEnd;
  }

  /**
   * @param output the program's, which goes on growing
   */
  LoopRun(Map<String, String> before, int step, StringBuilder output) {
    this.output = output;
    this.firstStep = step;
    rows.add(new Trace.Row("before", before, "", "", step, step));
  }

  int firstStep() {
    return firstStep;
  }

  /** Returns the number of the new pass. */
  int startPass(int step) {
    endPass("");
    open = new Pass();
    open.firstStep = step;
    open.outputStart = output.length();
    return ++passes;
  }

  /** Notes that the open pass, if there is one, has come this far. */
  void advance(Map<String, String> values, int step) {
    if (open != null) {
      open.values.putAll(values);
      open.lastStep = step;
      open.outputEnd = output.length();
    }
  }

  void endPass(String jump) {
    if (open != null) {
      String printed = output.substring(open.outputStart, open.outputEnd);
      String title = Integer.toString(passes);
      rows.add(new Trace.Row(title, open.values, printed, jump, open.firstStep, open.lastStep));
      open = null;
    }
  }

  void end(String how) {
    endPass("");
    ending = how;
  }

  /** Adds a row for what changed after the last pass, such as a step or a condition's effect. */
  void noteFinalValues(Map<String, String> values, int step) {
    Map<String, String> last = rows.get(rows.size() - 1).values();
    if (!last.entrySet().containsAll(values.entrySet())) {
      rows.add(new Trace.Row("after", values, "", "", step, step));
    }
  }

  /** Whether this run binds the variable, or gives it another value. */
  boolean changes(String variable) {
    String before = rows.get(0).values().get(variable);
    return rows.stream()
        .map(row -> row.values().get(variable))
        .anyMatch(value -> value != null && !value.equals(before));
  }

  /** The run, without rows for before and after that would show none of these variables. */
  Trace.Run toRun(List<String> variables) {
    List<Trace.Row> shown = new ArrayList<>(rows);
    shown.removeIf(
        row ->
            !Character.isDigit(row.title().charAt(0))
                && Collections.disjoint(row.values().keySet(), variables));
    return new Trace.Run(shown, Objects.requireNonNull(ending));
  }
}
