package dev.loopwright.ast;

import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;

/**
 * Refuses a tree that is too deep to work on quickly. A flat chain of operators or of else-ifs is
 * as deep here as it is long.
 */
public final class DepthLimit extends TreeScanner {
  /** The links that a chain may have; any nesting around it counts too. */
  public static final int DEEPEST = 5_000;

  /** What a loop or a lambda counts for, as several passes survey all that is inside each. */
  private static final int COSTLY = 4;

  private final int deepest;
  private int depth;

  private DepthLimit(int deepest) {
    this.deepest = deepest;
  }

  /** Checks what a front end has built. */
  public static void checkUntyped(Program program) {
    check(program, new DepthLimit(DEEPEST));
  }

  /** Rules add conversions at each level, and may turn a list of operands into a chain. */
  public static void checkTyped(Program program) {
    check(program, new DepthLimit(3 * DEEPEST));
  }

  private static void check(Program program, DepthLimit limit) {
    program.allFunctions().forEach(function -> limit.block(function.body()));
    program.types().forEach(type -> type.fields().forEach(limit::stmt));
  }

  /** The error for code at this place that lies too deep. */
  public static Rejection exceeded(Span span) {
    return new Rejection(span, CoreMessage.NESTED_TOO_DEEPLY);
  }

  @Override
  public void stmt(Stmt stmt) {
    int levels = stmt instanceof Stmt.Loop ? COSTLY : 1;
    enter(stmt.span(), levels);
    super.stmt(stmt);
    depth -= levels;
  }

  @Override
  public void expr(Expr expr) {
    int levels = expr instanceof Expr.Lambda ? COSTLY : 1;
    enter(expr.span(), levels);
    super.expr(expr);
    depth -= levels;
  }

  private void enter(Span span, int levels) {
    depth += levels;
    if (depth > deepest) {
      throw exceeded(span);
    }
  }
}
