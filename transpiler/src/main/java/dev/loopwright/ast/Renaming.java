package dev.loopwright.ast;

import java.util.Map;

/** Puts other variables in place of some. */
public final class Renaming extends Rewriter {
  private final Map<Variable, Variable> others;

  public Renaming(Map<Variable, Variable> others) {
    this.others = others;
  }

  @Override
  public Variable variable(Variable variable) {
    return others.getOrDefault(variable, variable);
  }
}
