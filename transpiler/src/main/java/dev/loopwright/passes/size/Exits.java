package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The jumps that leave a piece of code, with one entry for all that go to the same place. */
final class Exits extends Rewriter {
  /** Where a jump goes. A return has no label. */
  record Exit(String keyword, @Nullable Label target) {}

  private final Set<Label> inside = new HashSet<>();
  private final Map<Exit, Stmt> firstJumps = new LinkedHashMap<>();
  private int count;

  Exits(Stmt code) {
    stmt(code);
  }

  /** The number of jumps that leave. */
  int count() {
    return count;
  }

  /** The first jump of each exit. */
  Map<Exit, Stmt> firstJumps() {
    return firstJumps;
  }

  /** The exit that a statement takes, or null if it is not a jump that leaves. */
  @Nullable Exit takenBy(Stmt stmt) {
    if (stmt instanceof Stmt.Break leave && !inside.contains(leave.target())) {
      return new Exit("break", leave.target());
    } else if (stmt instanceof Stmt.Continue next && !inside.contains(next.target())) {
      return new Exit("continue", next.target());
    }
    return stmt instanceof Stmt.Return ? new Exit("return", null) : null;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt.ownLabel() != null) {
      inside.add(stmt.ownLabel());
    }
    Exit exit = takenBy(stmt);
    if (exit != null) {
      count++;
      firstJumps.putIfAbsent(exit, stmt);
    }
    return stmt.map(this);
  }

  @Override
  public Expr expr(Expr expr) {
    return expr;
  }
}
