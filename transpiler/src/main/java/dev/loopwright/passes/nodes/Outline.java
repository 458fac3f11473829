package dev.loopwright.passes.nodes;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Renaming;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.TypeDeclaration;
import dev.loopwright.ast.Typed;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Moves an expression into a method of its own. */
public final class Outline {
  private Outline() {}

  /**
   * Adds the method to the program, and returns the call that stands for the value.
   *
   * @param owner the class whose object the value may use, if any
   * @param inScope the locals that it may use
   */
  public static Expr.Call of(
      Expr value,
      String name,
      Program program,
      @Nullable TypeDeclaration owner,
      List<Variable> inScope) {
    Span span = value.span();
    Map<Variable, Variable> parameters = new LinkedHashMap<>();
    inScope.forEach(variable -> parameters.put(variable, variable.copy()));
    Function helper = new Function(span, name).mark(Function.Trait.HELPER).setResult(value.type());
    helper.setParameters(List.copyOf(parameters.values()));
    helper.setBody(Stmt.block(span, new Stmt.Return(span, new Renaming(parameters).expr(value))));
    List<Expr> arguments = inScope.stream().map(variable -> Typed.read(span, variable)).toList();
    if (owner == null) {
      program.functions().add(helper);
      return new Expr.Call(span, helper, null, arguments, value.type());
    }
    owner.addMethod(helper);
    return new Expr.Call(
        span, helper, new Expr.This(span, false, owner.type()), arguments, value.type());
  }
}
