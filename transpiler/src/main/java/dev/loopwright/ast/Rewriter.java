package dev.loopwright.ast;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds a tree, children in the order in which they run. A subclass overrides the methods for
 * what it changes and calls {@code super} to descend.
 */
public class Rewriter {
  public Expr expr(Expr expr) {
    return expr.map(this);
  }

  public Stmt stmt(Stmt stmt) {
    return stmt.map(this);
  }

  /** Adds what a statement becomes to a list; override it to make several, or none. */
  public void expand(Stmt stmt, List<Stmt> into) {
    into.add(stmt(stmt));
  }

  public List<Stmt> stmts(List<Stmt> statements) {
    int size = statements.size();
    List<Stmt> rewritten = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      expand(statements.get(i), rewritten);
    }
    return rewritten;
  }

  /** The body of a compound statement, lambda or function. */
  public Stmt.Block block(Stmt.Block block) {
    return block.map(this);
  }

  /** What is assigned to. */
  public Expr place(Expr place) {
    if (place instanceof Expr.Read read) {
      return new Expr.Read(read.span(), assigned(read.variable()), read.type());
    }
    return place.map(this);
  }

  /** Every mention of a variable, unless the next two methods are overridden. */
  public Variable variable(Variable variable) {
    return variable;
  }

  /** A variable where it is assigned. */
  public Variable assigned(Variable variable) {
    return variable(variable);
  }

  /** A variable where it is bound. */
  public Variable binding(Variable variable) {
    return variable(variable);
  }

  public final List<Expr> exprs(List<Expr> exprs) {
    int size = exprs.size();
    List<Expr> rewritten = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      rewritten.add(expr(exprs.get(i)));
    }
    return rewritten;
  }

  final @Nullable Expr optional(@Nullable Expr expr) {
    return expr == null ? null : expr(expr);
  }

  final List<Variable> bindings(List<Variable> variables) {
    List<Variable> rewritten = new ArrayList<>();
    for (Variable variable : variables) {
      rewritten.add(binding(variable));
    }
    return rewritten;
  }
}
