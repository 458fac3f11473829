package dev.loopwright.explain.trace;

import java.util.List;
import java.util.Map;

/**
 * What happened in one run of a program.
 *
 * @param steps the moments of the run, in order; the last is its end
 * @param loops the table of each loop that was reached, by its place
 * @param output all that the program printed
 * @param ending how the run ended, in a sentence
 * @param errors what it wrote to standard error, the report of a failure included
 * @param status its exit status; 0 if it was cut
 */
public record Trace(
    List<Step> steps,
    Map<Place, LoopTable> loops,
    String output,
    String ending,
    String errors,
    int status) {

  /** Where a loop begins. */
  public record Place(int line, int column) {}

  /**
   * The moment before a line runs.
   *
   * @param line 0 for the end of the run
   * @param event what it means for a loop, in a sentence, or empty
   * @param printed how much of the output there is by then
   */
  public record Step(int line, String event, Map<String, String> variables, int printed) {}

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
