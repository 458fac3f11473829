package dev.loopwright.ast;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Makes a second copy of some code, in which each variable that the code binds is a new one. */
public final class Cloning extends Rewriter {
  private final Map<Variable, Variable> copies = new HashMap<>();

  private Cloning(Set<Variable> bound) {
    bound.forEach(variable -> copies.put(variable, variable.copy()));
  }

  public static Expr of(Expr expr) {
    return new Cloning(Uses.of(expr).bound()).expr(expr);
  }

  /** The copy has the same name and owner, and is not yet part of the program. */
  public static Function of(Function function) {
    Cloning cloning = new Cloning(Uses.of(function).bound());
    return function
        .emptyCopy()
        .setParameters(cloning.bindings(function.parameters()))
        .setResult(function.result())
        .setBody(cloning.block(function.body()));
  }

  @Override
  public Variable variable(Variable variable) {
    return copies.getOrDefault(variable, variable);
  }
}
