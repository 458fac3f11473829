package dev.loopwright.dialect.lolcode.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.frontend.rules.LateFaults;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;

/**
 * Whether a run is sure to get to some code. lci meets most faults only at run time, so a fault is
 * an error only if so; otherwise it is a warning, and the program fails when it gets there.
 */
public enum Reachability {
  CERTAIN,
  POSSIBLE;

  /** A fault that the types of an operation's operands show. */
  Expr fault(Site site, Problem fault) {
    if (this == CERTAIN) {
      throw new Rejection(fault);
    }
    return LateFaults.at(site, fault);
  }

  /** A fault about a value that is no operand, and that has yet to be evaluated. */
  Expr faultAfter(Expr value, Site site, Message kind, Object... arguments) {
    return Exprs.after(
        site.span(), value, fault(site, Problem.error(site.span(), kind, arguments)));
  }
}
