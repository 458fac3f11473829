package dev.loopwright.explain.trace;

import dev.loopwright.ast.Variable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What is known beforehand about one point at which the traced program reports.
 *
 * @param routine the function that it lies in
 * @param variables those whose values come with each report
 * @param around the loops of this function that it lies in, innermost first; the probes of a loop's
 *     own start, passes and end lie in it
 * @param leaves how many of those loops a jump leaves
 * @param text the jump, or how the loop ended
 * @param references the variable that each by-reference parameter stands for, in its statement's
 *     calls
 */
record Probe(
    Kind kind,
    Trace.Stretch at,
    Routine routine,
    List<Watched> variables,
    List<Trace.Place> around,
    int leaves,
    String text,
    Map<Variable, Variable> references) {
  /** The format with which a probe calls {@code System.out.format}; see {@link Recorder}. */
  static final String FORMAT = "loopwright:probe";

  enum Kind {
    STATEMENT,
    /** A condition, which may share its line with what it guards. */
    TEST,
    LOOP_START,
    PASS_START,
    PASS_END,
    LOOP_END,
    /** Leaves some loops. */
    BREAK,
    /** Leaves some loops, or none, and ends the pass of the next one out. */
    CONTINUE,
    CATCH,
    CALL,
    /** The result has been computed. If there is one, it is reported after the variables. */
    RETURN,
    /** A generator hands out a value, reported like a result. */
    YIELD,
    RESUME,
    /** Its one variable has just got a value. */
    ASSIGNED,
    /** The top level has run to its end. */
    END,
    /** A pass of a loop that is not shown, which may be endless all the same. */
    HIDDEN_PASS;

    boolean isStep() {
      return switch (this) {
        case PASS_END, CATCH, RESUME, ASSIGNED, END, HIDDEN_PASS -> false;
        default -> true;
      };
    }
  }

  /** A variable with its name in the source, and its type in the dialect's words. */
  record Watched(Variable variable, String name, String type) {}

  /**
   * A function or lambda.
   *
   * @param own the variables that it binds
   * @param bound those of them that have a value as soon as they are bound
   * @param assigns the variables that it assigns
   * @param result the type of its result in the dialect's words
   */
  record Routine(
      String name,
      Set<Variable> own,
      Set<Variable> bound,
      Set<Variable> assigns,
      boolean isLambda,
      String result) {}

  /** A probe that is no step, and needs no frame. */
  static Probe bare(Kind kind, List<Watched> variables) {
    return new Probe(
        kind,
        Trace.Stretch.wholeLine(0),
        new Routine("", Set.of(), Set.of(), Set.of(), false, ""),
        variables,
        List.of(),
        0,
        "",
        Map.of());
  }
}
