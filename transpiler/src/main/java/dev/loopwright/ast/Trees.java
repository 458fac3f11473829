package dev.loopwright.ast;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Searches trees, the bodies of lambdas included. */
public final class Trees {
  private Trees() {}

  public static boolean anyStmt(Stmt within, Predicate<Stmt> test) {
    Search search = new Search(test, null);
    search.stmt(within);
    return search.found;
  }

  public static boolean anyExpr(Stmt within, Predicate<Expr> test) {
    Search search = new Search(null, test);
    search.stmt(within);
    return search.found;
  }

  public static boolean anyExpr(Expr within, Predicate<Expr> test) {
    return anyExpr(Stmt.evaluate(within), test);
  }

  /** Visits every expression that is evaluated, parents first. */
  public static void forEachExpr(Stmt within, Consumer<Expr> action) {
    anyExpr(
        within,
        expr -> {
          action.accept(expr);
          return false;
        });
  }

  /** Visits every statement, parents first. */
  public static void forEachStmt(Stmt within, Consumer<Stmt> action) {
    anyStmt(
        within,
        stmt -> {
          action.accept(stmt);
          return false;
        });
  }

  private static final class Search extends TreeScanner {
    private final @Nullable Predicate<Stmt> stmtTest;
    private final @Nullable Predicate<Expr> exprTest;
    private boolean found;

    Search(@Nullable Predicate<Stmt> stmtTest, @Nullable Predicate<Expr> exprTest) {
      this.stmtTest = stmtTest;
      this.exprTest = exprTest;
    }

    @Override
    public void stmt(Stmt stmt) {
      found = found || (stmtTest != null && stmtTest.test(stmt));
      if (!found) {
        super.stmt(stmt);
      }
    }

    @Override
    public void expr(Expr expr) {
      found = found || (exprTest != null && exprTest.test(expr));
      if (!found) {
        super.expr(expr);
      }
    }
  }
}
