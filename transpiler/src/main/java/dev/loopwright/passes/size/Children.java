package dev.loopwright.passes.size;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import java.util.ArrayList;
import java.util.List;

/** What lies directly inside a node: expressions, blocks, and the parts of a loop's header. */
final class Children extends Rewriter {
  final List<Expr> exprs = new ArrayList<>();
  final List<Stmt> stmts = new ArrayList<>();

  private Children() {}

  static Children of(Stmt stmt) {
    Children children = new Children();
    stmt.map(children);
    return children;
  }

  static Children of(Expr expr) {
    Children children = new Children();
    expr.map(children);
    return children;
  }

  @Override
  public Expr expr(Expr expr) {
    exprs.add(expr);
    return expr;
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    stmts.add(stmt);
    return stmt;
  }

  @Override
  public Stmt.Block block(Stmt.Block block) {
    stmts.add(block);
    return block;
  }
}
