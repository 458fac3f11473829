package dev.loopwright.explain;

import dev.loopwright.explain.trace.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the stepper asks before it shows a step. The answers are what the trace has there. */
final class Quiz {
  /** How often one place asks the same thing. */
  private static final int REPEATS = 3;

  /**
   * @param step the one at which it is asked, about the next
   * @param choices empty where the answer is typed
   */
  private record Question(int step, String text, List<String> choices, String answer) {}

  private final String program;
  private final List<Question> questions = new ArrayList<>();
  private final Map<Object, Integer> asked = new HashMap<>();

  /**
   * @param program its name and text
   */
  Quiz(Trace trace, String program) {
    this.program = program;
    List<Trace.Step> steps = trace.steps();
    for (int index = 0; index + 1 < steps.size(); index++) {
      askValue(index, steps.get(index), steps.get(index + 1));
      Trace.Turn turn = steps.get(index + 1).turn();
      if (turn != null) {
        askTurn(index, turn, steps.get(index + 1).at().line());
      }
    }
  }

  /** Asks for the first simple variable that had a value and gets another. */
  private void askValue(int index, Trace.Step now, Trace.Step next) {
    for (Trace.Frame frame : next.frames()) {
      Map<String, Trace.Value> before = new HashMap<>();
      now.frames().stream()
          .filter(each -> each.id() == frame.id())
          .flatMap(each -> each.variables().stream())
          .forEach(cell -> before.put(cell.label(), cell.value()));
      for (Trace.Cell cell : frame.variables()) {
        Trace.Value value = cell.value();
        if (value.parts().isEmpty()
            && !value.text().contains("…")
            && !before.getOrDefault(cell.label(), value).equals(value)) {
          String owner =
              next.frames().size() == 1
                  ? ""
                  : frame.title().isEmpty() ? " of the top level" : " of `" + frame.title() + "`";
          ask(
              List.of(now.at().line(), cell.label()),
              new Question(
                  index,
                  "What is `" + cell.label() + "`" + owner + " at the next step?",
                  List.of(),
                  value.text()));
          return;
        }
      }
    }
  }

  private void askTurn(int index, Trace.Turn turn, int line) {
    if (turn.kind() == Trace.Turn.Kind.ANOTHER_PASS || turn.kind() == Trace.Turn.Kind.OVER) {
      String text = "Does " + nameOf(turn.loop(), turn) + " begin a pass next?";
      ask(
          List.of(turn.loop(), turn.kind()),
          new Question(
              index,
              text,
              List.of("yes", "no"),
              turn.kind() == Trace.Turn.Kind.OVER ? "no" : "yes"));
    } else if (turn.around().size() > 1) {
      String which =
          turn.kind() == Trace.Turn.Kind.BREAK
              ? "Which is the outermost loop that it leaves?"
              : "Which loop does it continue?";
      List<String> choices = turn.around().stream().map(loop -> nameOf(loop, turn)).toList();
      ask(
          List.of(line, turn.jump()),
          new Question(
              index,
              "Next comes " + turn.jump() + " on line " + line + ". " + which,
              choices,
              nameOf(turn.loop(), turn)));
    }
  }

  private static String nameOf(Trace.Place loop, Trace.Turn turn) {
    boolean sharesLine =
        turn.around().stream().filter(each -> each.line() == loop.line()).count() > 1;
    return "the loop on line " + loop.line() + (sharesLine ? ", column " + loop.column() : "");
  }

  private void ask(Object topic, Question question) {
    if (asked.merge(topic, 1, Integer::sum) <= REPEATS) {
      questions.add(question);
    }
  }

  /** Where a browser keeps the answers. Another program, or another run of it, has another key. */
  String key() {
    return Assets.hash(program + questions);
  }

  Object data() {
    return Map.of(
        "key",
        key(),
        "questions",
        questions.stream()
            .map(
                each ->
                    Map.of(
                        "step",
                        each.step(),
                        "text",
                        Text.visible(each.text()),
                        "choices",
                        each.choices(),
                        "answer",
                        Text.visible(each.answer())))
            .toList());
  }
}
