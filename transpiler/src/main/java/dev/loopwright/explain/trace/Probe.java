package dev.loopwright.explain.trace;

import java.util.List;

/**
 * What is known beforehand about one point at which the traced program reports.
 *
 * @param variables those whose values come with each report
 * @param around the loops of this function that it lies in, innermost first; the probes of a loop's
 *     own start, passes and end lie in it
 * @param leaves how many of those loops a jump leaves
 * @param text the jump, or how the loop ended
 */
record Probe(
    Kind kind,
    int line,
    List<Watched> variables,
    List<Trace.Place> around,
    int leaves,
    String text) {

  /** The format with which a probe calls {@code System.out.format}; see {@link Recorder}. */
  static final String FORMAT = "loopwright:probe";

  enum Kind {
    STATEMENT,
    LOOP_START,
    PASS_START,
    PASS_END,
    LOOP_END,
    /** Leaves some loops. */
    BREAK,
    /** Leaves some loops, or none, and ends the pass of the next one out. */
    CONTINUE,
    TRY,
    CATCH,
    /** A generator hands out a value. Its report, and the next, carry the same token. */
    PAUSE,
    RESUME,
    /** A pass of a loop that is not shown, which may be endless all the same. */
    HIDDEN_PASS;

    boolean isStep() {
      return switch (this) {
        case PASS_END, CATCH, PAUSE, RESUME, HIDDEN_PASS -> false;
        default -> true;
      };
    }
  }

  /** A variable, and its type in the dialect's words. */
  record Watched(String name, String type) {}
}
