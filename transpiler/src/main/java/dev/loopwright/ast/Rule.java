package dev.loopwright.ast;

/**
 * The meaning of one of a dialect's operators or built-ins, given the types of its operands: a
 * macro that inference expands. It runs several times for one place, with types that grow, so it
 * must have no side effects. It rejects its operands by throwing {@link Site#reject} or {@link
 * Site#mismatch}.
 */
@FunctionalInterface
public interface Rule {
  /** Returns any mix of typed operands and new, untyped nodes, other operations among them. */
  Expr apply(Site site);
}
