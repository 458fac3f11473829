package dev.loopwright.passes.nodes;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Renaming;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A pass that keeps some locals elsewhere, in fields or boxes. Its {@link #expr} puts the new place
 * for each reading of one, and so it does where one is assigned.
 */
public abstract class Relocator extends Rewriter {
  @Override
  public final Expr place(Expr place) {
    return place instanceof Expr.Read ? expr(place) : place.map(this);
  }

  /**
   * The lambda with copies of some variables that it captures, so that it keeps the values that
   * they have when it is made.
   *
   * @param declarations gets those of the copies, which must come before the lambda
   */
  protected final Expr withCopies(
      Expr lambda, Predicate<Variable> needsCopy, List<Stmt> declarations) {
    Span span = lambda.span();
    Map<Variable, Variable> copies = new HashMap<>();
    for (Variable variable : Uses.of(lambda).free()) {
      if (needsCopy.test(variable)) {
        Variable copy = Variable.declared(span, "current " + variable.name(), variable.type());
        copies.put(variable, copy);
        declarations.add(new Stmt.Declare(span, copy, expr(Typed.read(span, variable))));
      }
    }
    return new Renaming(copies).expr(lambda);
  }

  /** The lambda with its body rewritten, in an expression that first makes its copies. */
  protected final Expr afterCopies(Expr lambda, Predicate<Variable> needsCopy) {
    List<Stmt> declarations = new ArrayList<>();
    Expr rewritten = withCopies(lambda, needsCopy, declarations).map(this);
    return declarations.isEmpty() ? rewritten : Typed.sequence(declarations, rewritten);
  }
}
