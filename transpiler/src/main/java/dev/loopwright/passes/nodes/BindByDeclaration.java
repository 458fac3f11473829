package dev.loopwright.passes.nodes;

import dev.loopwright.ast.Driver;
import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Rewriter;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Gives a {@link Stmt.Declare} of its own to each chosen variable that a parameter list, loop,
 * pattern or handler binds, so that another pass can change how it is stored.
 */
public final class BindByDeclaration extends Rewriter {
  private final Predicate<Variable> chosen;
  private List<Stmt> declarations = new ArrayList<>();

  private BindByDeclaration(Predicate<Variable> chosen) {
    this.chosen = chosen;
  }

  public static void run(Function function, Predicate<Variable> chosen) {
    BindByDeclaration pass = new BindByDeclaration(chosen);
    function.setParameters(pass.standIns(function.parameters()));
    function.setBody(pass.block(function.body()));
  }

  private List<Variable> standIns(List<Variable> parameters) {
    List<Variable> standIns = new ArrayList<>();
    for (Variable parameter : parameters) {
      standIns.add(parameter.isByReference() ? parameter : standIn(parameter, "initial "));
    }
    return standIns;
  }

  private Variable standIn(Variable variable, String prefix) {
    if (!chosen.test(variable)) {
      return variable;
    }
    Variable standIn =
        Variable.declared(variable.span(), prefix + variable.name(), variable.type());
    declarations.add(
        new Stmt.Declare(variable.span(), variable, Typed.read(variable.span(), standIn)));
    return standIn;
  }

  /** The next block after a binder is the one that it binds for. */
  @Override
  public Stmt.Block block(Stmt.Block block) {
    List<Stmt> first = declarations;
    declarations = new ArrayList<>();
    return Typed.prepend(first, block.map(this));
  }

  @Override
  public Variable binding(Variable variable) {
    return standIn(variable, "current ");
  }

  @Override
  public Stmt stmt(Stmt stmt) {
    if (stmt instanceof Stmt.Declare declare) {
      return new Stmt.Declare(
          stmt.span(), declare.variable(), declare.value() == null ? null : expr(declare.value()));
    }
    if (stmt instanceof Stmt.Loop loop
        && loop.driver() instanceof Driver.Count count
        && count.mode() == Driver.Count.Mode.LIVE
        && chosen.test(count.counter())) {
      Driver existing =
          new Driver.Count(
              count.counter(),
              count.from(),
              count.to(),
              count.step(),
              Driver.Count.Mode.LIVE_EXISTING);
      return Stmt.block(
          stmt.span(),
          new Stmt.Declare(stmt.span(), count.counter(), null),
          loop.withDriver(existing).map(this));
    }
    return stmt.map(this);
  }

  @Override
  public Expr expr(Expr expr) {
    if (!(expr instanceof Expr.Lambda lambda)) {
      return expr.map(this);
    }
    BindByDeclaration inner = new BindByDeclaration(chosen);
    List<Variable> parameters = inner.standIns(lambda.parameters());
    return new Expr.Lambda(
        expr.span(), parameters, lambda.result(), inner.block(lambda.body()), lambda.type());
  }
}
