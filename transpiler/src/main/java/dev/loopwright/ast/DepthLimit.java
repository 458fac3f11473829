package dev.loopwright.ast;

import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;

/**
 * Refuses a tree that is too deep to work on quickly. A flat chain of operators or of else-ifs is
 * as deep here as it is long.
 */
public final class DepthLimit extends Rewriter {
  /** The links that a chain may have; any nesting around it counts too. */
  public static final int DEEPEST = 5_000;

  private int depth;

  private DepthLimit() {}

  public static void check(Program program) {
    DepthLimit limit = new DepthLimit();
    program.allFunctions().forEach(function -> limit.block(function.body()));
    program.types().forEach(type -> type.fields().forEach(limit::stmt));
  }

  /** The error for code at this place that lies too deep. */
  public static Rejection exceeded(Span span) {
    return new Rejection(
        span,
        "this is nested too deeply, or is part of too long a chain",
        "move some of it into variables or functions");
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    enter(stmt.span());
    stmt.map(this);
    depth--;
    return stmt;
  }

  @Override
  public Expr expr(Expr expr) {
    enter(expr.span());
    expr.map(this);
    depth--;
    return expr;
  }

  private void enter(Span span) {
    if (++depth > DEEPEST) {
      throw exceeded(span);
    }
  }
}
