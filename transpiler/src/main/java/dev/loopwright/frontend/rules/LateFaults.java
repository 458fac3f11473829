package dev.loopwright.frontend.rules;

import dev.loopwright.ast.Constants;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Problems;

/** Faults that a dynamic language meets only on getting there: a warning now, and an error then. */
public final class LateFaults {

  private LateFaults() {}

  /** Warns of a fault that the source shows, and returns the code that fails. */
  public static Expr at(Problems problems, Problem fault) {
    problems.add(fault.asLate());
    return Exprs.failure(fault.span(), fault.message());
  }

  /** Likewise, for one that the types of an operation's operands show. */
  public static Expr at(Site site, Problem fault) {
    site.report(fault.asLate());
    return Exprs.failure(fault.span(), fault.message());
  }

  /** Warns of an index that is written as a negative number, as in Python. */
  public static void checkIndex(Site site, Expr index, String fromEnd) {
    Long known = Constants.wholeValueOf(index);
    if (known != null && known < 0) {
      site.report(Problem.error(site.span(), CoreMessage.NEGATIVE_INDEX, fromEnd, -known).asLate());
    }
  }
}
