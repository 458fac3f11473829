package dev.loopwright.ast;

/** A {@link Rule} for a statement whose form depends on types, such as some loops and switches. */
@FunctionalInterface
public interface StatementRule {
  /**
   * Returns the statement to translate instead of the untyped shape, whose parts it may reuse, once
   * each. If it is a block, that is a scope.
   */
  Stmt apply(Site site, Stmt shape);
}
