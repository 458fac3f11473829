package dev.loopwright.ast;

import java.util.List;

/** Which statements can end normally, by Java's rules. */
public final class Flow {
  private Flow() {}

  public static boolean completes(List<Stmt> statements) {
    for (int i = statements.size() - 1; i >= 0; i--) {
      if (!statements.get(i).isTrivia()) {
        return completes(statements.get(i));
      }
    }
    return true;
  }

  /** Whether control can pass from a typed statement, free of unreachable code, to the next. */
  public static boolean completes(Stmt stmt) {
    if (stmt instanceof Stmt.Block block) {
      return completes(block.statements());
    }
    if (stmt instanceof Stmt.If choice) {
      return completes(choice.then()) || completes(choice.otherwise());
    }
    if (stmt instanceof Stmt.Evaluate evaluate) {
      return evaluate.expr().type() != Type.Special.NEVER;
    }
    if (stmt instanceof Stmt.Loop loop) {
      return (runsOut(loop) && completes(loop.noBreak())) || breaks(loop, loop.label());
    }
    if (stmt instanceof Stmt.Labeled labeled) {
      return completes(labeled.body()) || breaks(labeled, labeled.label());
    }
    if (stmt instanceof Stmt.Switch choice) {
      return completes(choice);
    }
    if (stmt instanceof Stmt.Try attempt) {
      boolean some = completes(attempt.body());
      for (Stmt.Catch handler : attempt.catches()) {
        some |= completes(handler.body());
      }
      return some && completes(attempt.always());
    }
    return !isJump(stmt);
  }

  /** Whether a block, which may be untyped, plainly ends by leaving. */
  public static boolean endsInJump(Stmt.Block block) {
    List<Stmt> code = block.code();
    return !code.isEmpty() && isJump(code.get(code.size() - 1));
  }

  private static boolean isJump(Stmt stmt) {
    return stmt instanceof Stmt.Break
        || stmt instanceof Stmt.Continue
        || stmt instanceof Stmt.Return
        || stmt instanceof Stmt.Throw;
  }

  private static boolean completes(Stmt.Switch choice) {
    boolean hasDefault = false;
    for (int i = 0; i < choice.cases().size(); i++) {
      Stmt.Case each = choice.cases().get(i);
      hasDefault |= each.values().isEmpty();
      if ((!each.fallsThrough() || i == choice.cases().size() - 1) && completes(each.body())) {
        return true;
      }
    }
    return !hasDefault || breaks(choice, choice.label());
  }

  /** Whether the loop's driver can end it. */
  private static boolean runsOut(Stmt.Loop loop) {
    if (loop.driver() instanceof Driver.While test) {
      return !Boolean.TRUE.equals(Constants.valueOf(test.condition()));
    }
    if (loop.driver() instanceof Driver.DoWhile test) {
      return reachesEndOfPass(loop) && !Boolean.TRUE.equals(Constants.valueOf(test.condition()));
    }
    return !(loop.driver() instanceof Driver.Forever);
  }

  private static boolean reachesEndOfPass(Stmt.Loop loop) {
    return completes(loop.body()) || continues(loop.body(), loop.label());
  }

  public static boolean breaks(Stmt within, Label target) {
    return Trees.anyStmt(
        within, stmt -> stmt instanceof Stmt.Break jump && jump.target() == target);
  }

  public static boolean continues(Stmt within, Label target) {
    return Trees.anyStmt(
        within, stmt -> stmt instanceof Stmt.Continue jump && jump.target() == target);
  }

  /** Whether the body removes elements from what the loop visits. */
  public static boolean removes(Stmt.Loop loop) {
    return Trees.anyStmt(
        loop.body(),
        stmt -> stmt instanceof Stmt.RemoveCurrent remove && remove.loop() == loop.label());
  }
}
