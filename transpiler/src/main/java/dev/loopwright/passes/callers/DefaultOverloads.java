package dev.loopwright.passes.callers;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Uses;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Gives a function an overload for each number of default arguments that may be left out. It runs
 * before inference.
 */
public final class DefaultOverloads {
  private DefaultOverloads() {}

  public static void run(Program program) {
    for (Function function : program.allFunctions()) {
      if (function.parameters().stream().allMatch(each -> each.defaultValue() == null)
          || !ContainerOverloads.canOverload(program, function)
          || function.parent() != null) {
        continue;
      }
      List<Function> siblings = program.siblingsOf(function);
      List<Variable> parameters = function.parameters();
      int position = siblings.indexOf(function);
      for (int count = parameters.size() - 1;
          count >= 0 && hasOwnDefault(parameters.get(count), function);
          count--) {
        if (parameters.subList(0, count).stream()
            .allMatch(each -> each.isDeclared() && !each.isByReference())) {
          siblings.add(++position, shortened(function, count));
        }
      }
    }
  }

  private static boolean hasOwnDefault(Variable parameter, Function function) {
    Expr value = parameter.defaultValue();
    return value != null
        && !parameter.isByReference()
        && Collections.disjoint(Uses.of(value).free(), function.parameters());
  }

  private static Function shortened(Function function, int count) {
    Span span = function.span();
    List<Variable> kept =
        function.parameters().stream()
            .limit(count)
            .map(each -> each.copy().setOwnsValue(false))
            .toList();
    List<Expr> arguments = new ArrayList<>(Exprs.reads(span, kept));
    function.parameters().stream()
        .skip(count)
        .forEach(each -> arguments.add(Objects.requireNonNull(each.defaultValue())));
    boolean isStatic = function.owner() == null || function.is(Function.Trait.STATIC);
    Expr call =
        isStatic
            ? Exprs.call(span, function, arguments)
            : Exprs.call(span, Exprs.self(span), function, arguments);
    boolean isVoid =
        function.is(Function.Trait.CONSTRUCTOR) || function.result() == Type.Primitive.VOID;
    return ContainerOverloads.convenience(function)
        .setParameters(kept)
        .setBody(Stmt.block(span, isVoid ? Stmt.evaluate(call) : new Stmt.Return(span, call)));
  }
}
