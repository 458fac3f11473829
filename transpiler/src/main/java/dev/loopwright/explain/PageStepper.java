package dev.loopwright.explain;

import dev.loopwright.explain.trace.Trace;
import dev.loopwright.support.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The controls for stepping, and the steps as data for stepper.js. */
final class PageStepper {
  private final Trace trace;
  private final @Nullable Quiz quiz;
  private final Html html;

  /** Values and frames recur, so each is written once and then known by its position. */
  private final Map<Object, Integer> values = new LinkedHashMap<>();

  private final Map<Object, Integer> frames = new LinkedHashMap<>();

  PageStepper(Trace trace, @Nullable Quiz quiz, Html html) {
    this.trace = trace;
    this.quiz = quiz;
    this.html = html;
  }

  void write() {
    html.open("footer", "id", "stepper").open("div", "class", "state");
    html.open(
            "div",
            "id",
            "variables",
            "class",
            "scroller",
            "tabindex",
            0,
            "role",
            "group",
            "aria-label",
            "Calls and their variables")
        .close("div");
    html.open("div", "class", "printed")
        .element("h3", "Output so far")
        .element("pre", "", "id", "printed")
        .close("div")
        .close("div");
    if (quiz != null) {
      html.element("form", "", "id", "quiz", "aria-live", "polite");
    }
    html.open("div", "class", "controls");
    html.element("button", "← Back", "id", "back").element("button", "Step →", "id", "forward");
    html.element("button", "Over", "id", "over", "title", "Step over a call (O)");
    html.element("button", "Out", "id", "out", "title", "Finish this call (U)");
    html.open(
        "input",
        "id",
        "position",
        "type",
        "range",
        "max",
        trace.steps().size() - 1,
        "value",
        0,
        "aria-label",
        "Step");
    html.open("div", "class", "told")
        .element("p", "", "id", "event", "aria-live", "polite")
        .element("code", "", "id", "counterpart")
        .close("div")
        .close("div");
    html.open("script", "type", "application/json", "id", "steps")
        .trusted(data())
        .close("script")
        .close("footer");
  }

  private String data() {
    List<Object> steps = new ArrayList<>();
    int printed = 0;
    for (Trace.Step step : trace.steps()) {
      Trace.Stretch at = step.at();
      String output = Text.visibleLines(trace.output().substring(printed, step.printed()));
      int until = at.until() == Integer.MAX_VALUE ? 0 : at.until();
      steps.add(
          List.of(
              at.line(),
              at.from(),
              until,
              at.jumps(),
              Text.visible(step.event()),
              step.frames().stream().map(this::indexOf).toList(),
              step.depth(),
              output));
      printed = step.printed();
    }
    return Json.of(
        Map.of(
            "steps",
            steps,
            "frames",
            frames.keySet(),
            "values",
            values.keySet(),
            "failed",
            trace.status() != 0,
            "quiz",
            quiz == null ? false : quiz.data()));
  }

  private int indexOf(Trace.Frame frame) {
    int result = frame.result() == null ? -1 : indexOf(frame.result());
    return frames.computeIfAbsent(
        List.of(
            frame.id(),
            Text.visible(frame.title()),
            frame.line(),
            cells(frame.variables()),
            result),
        key -> frames.size());
  }

  private int indexOf(Trace.Value value) {
    return values.computeIfAbsent(
        List.of(Text.visible(value.text()), cells(value.parts())), key -> values.size());
  }

  private List<Object> cells(List<Trace.Cell> cells) {
    return cells.stream()
        .<Object>map(cell -> List.of(Text.visible(cell.label()), indexOf(cell.value())))
        .toList();
  }
}
