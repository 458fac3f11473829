package dev.loopwright.explain.trace;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What happened in one run of a program.
 *
 * @param steps the moments of the run, in order; the last is its end
 * @param loops the table of each loop that was reached, by its place
 * @param output all that the program printed
 * @param ending how the run ended, in a sentence
 * @param errors what it wrote to standard error, the report of a failure included
 * @param status its exit status; 0 if it was cut
 * @param cut whether it was stopped at a limit
 */
public record Trace(
    List<Step> steps,
    Map<Place, LoopTable> loops,
    String output,
    String ending,
    String errors,
    int status,
    boolean cut) {

  /** Where a loop begins. */
  public record Place(int line, int column) {}

  /**
   * The moment before a line runs.
   *
   * @param event what it means for a loop or a call, in a sentence, or empty
   * @param frames the top level, then the innermost calls, outermost first
   * @param depth how many calls are running, also those that are not among the frames
   * @param printed how much of the output there is by then
   */
  public record Step(
      Stretch at, String event, List<Frame> frames, int depth, int printed, @Nullable Turn turn) {}

  /**
   * The code of a step.
   *
   * @param line 0 for the end of a run that did not fail
   * @param from the first column, where a line has several steps
   * @param until the column after the last
   * @param jumps whether it is a jump or a return
   */
  public record Stretch(int line, int from, int until, boolean jumps) {
    static Stretch wholeLine(int line) {
      return new Stretch(line, 0, Integer.MAX_VALUE, false);
    }
  }

  /**
   * The top level, or one call.
   *
   * @param id tells it from every other call of the run
   * @param line where it has come to
   * @param result what it returns or yields, at the step where it does
   */
  public record Frame(
      int id, String title, int line, List<Cell> variables, @Nullable Value result) {}

  /** A value with its name, index or key. */
  public record Cell(String label, Value value) {}

  /** A value: its text alone, or a caption and its parts. */
  public record Value(String text, List<Cell> parts) {}

  /**
   * What a step decides about a loop.
   *
   * @param jump the jump as it is quoted, or empty
   * @param around the loops of the call that are running, innermost first
   * @param loop the one that it is about
   */
  public record Turn(Kind kind, String jump, List<Place> around, Place loop) {
    /** The ways in which a loop can go. */
    public enum Kind {
      ANOTHER_PASS,
      OVER,
      BREAK,
      CONTINUE
    }
  }

  /**
   * All that one loop did.
   *
   * @param variables those that it changes
   * @param runs one for each time that it was reached
   */
  public record LoopTable(List<String> variables, List<Run> runs) {}

  /**
   * A loop from its start to its end: a row for each pass, and for the values before and after.
   *
   * @param occasion the values that tell it from the loop's other runs, such as "n = 4", or empty
   */
  public record Run(String occasion, List<Row> rows, String ending) {}

  /**
   * One line of a loop's table.
   *
   * @param title the number of the pass, "before" or "after"
   * @param values the variables as the pass left them
   * @param jump the jump that cut the pass short, or empty
   * @param firstStep the index of its first step
   * @param lastStep the index of its last
   */
  public record Row(
      String title,
      Map<String, String> values,
      String output,
      String jump,
      int firstStep,
      int lastStep) {}
}
