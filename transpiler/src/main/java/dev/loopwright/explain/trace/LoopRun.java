package dev.loopwright.explain.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One run of a loop, while it is being recorded. */
final class LoopRun {
  private static final int MOST_TELLING = 3;

  private final List<Trace.Row> rows = new ArrayList<>();
  private final StringBuilder output;

  private Map<String, String> latest;
  private int passes;
  private @Nullable Pass open;
  private @Nullable String ending;

  private static final class Pass {
    final Map<String, String> values = new HashMap<>();
    final Map<String, String> setByHeader = new HashMap<>();
    int firstStep;
    int lastStep;
    final StringBuilder printed = new StringBuilder();
    int outputSeen;
  }

  /**
   * @param output the program's, which goes on growing
   */
  LoopRun(Map<String, String> before, int step, StringBuilder output) {
    this.output = output;
    this.latest = before;
    rows.add(new Trace.Row("before", before, "", "", step, step));
  }

  /** A loop that is done in one go has none. */
  boolean hadPasses() {
    return passes > 0;
  }

  /** Takes the values that the loop gives its variables, and returns the number of the pass. */
  int startPass(Map<String, String> given, int step) {
    endPass("");
    open = new Pass();
    open.setByHeader.putAll(given);
    open.firstStep = step;
    open.outputSeen = output.length();
    return ++passes;
  }

  /** Notes that the open pass, if there is one, has come this far. */
  void advance(Map<String, String> values, int step) {
    if (open != null) {
      open.values.putAll(values);
      open.lastStep = step;
      open.printed.append(output, open.outputSeen, output.length());
      skipOutput();
    }
  }

  /** Leaves out of the open pass what was printed since it last advanced. */
  void skipOutput() {
    if (open != null) {
      open.outputSeen = output.length();
    }
  }

  void endPass(String jump) {
    if (open != null) {
      String printed = open.printed.toString();
      String title = Integer.toString(passes);
      latest = open.values;
      Map<String, String> cells = new HashMap<>(latest);
      open.setByHeader.forEach(
          (name, first) ->
              cells.merge(
                  name, first, (last, given) -> last.equals(given) ? last : given + " → " + last));
      rows.add(new Trace.Row(title, cells, printed, jump, open.firstStep, open.lastStep));
      open = null;
    }
  }

  void end(String how) {
    endPass("");
    ending = how;
  }

  /** Adds a row for what changed after the last pass, such as a step or a condition's effect. */
  void noteFinalValues(Map<String, String> values, int step) {
    Map<String, String> changed = new HashMap<>(values);
    changed.entrySet().removeIf(each -> each.getValue().equals(latest.get(each.getKey())));
    if (!changed.isEmpty()) {
      rows.add(new Trace.Row("after", changed, "", "", step, step));
    }
  }

  /** A variable's value when the loop was reached, or nothing if it had none. */
  String before(String variable) {
    return rows.get(0).values().getOrDefault(variable, "");
  }

  /** Whether this run binds the variable, or gives it another value. */
  boolean changes(String variable) {
    String before = before(variable);
    return rows.stream()
        .map(row -> row.values().get(variable))
        .anyMatch(value -> value != null && !value.equals(before));
  }

  /**
   * The run, without rows for before and after that would show none of these variables.
   *
   * @param telling the other variables, whose values tell this run from the loop's others
   */
  Trace.Run toRun(List<String> variables, List<String> telling) {
    List<Trace.Row> shown = new ArrayList<>(rows);
    shown.removeIf(
        row ->
            !Character.isDigit(row.title().charAt(0))
                && Collections.disjoint(row.values().keySet(), variables));
    String occasion =
        telling.stream()
            .filter(name -> !before(name).isEmpty())
            .limit(MOST_TELLING)
            .map(name -> name + " = " + before(name))
            .collect(Collectors.joining(", "));
    return new Trace.Run(occasion, shown, Objects.requireNonNull(ending));
  }
}
