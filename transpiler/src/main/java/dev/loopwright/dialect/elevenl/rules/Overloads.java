package dev.loopwright.dialect.elevenl.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.model.Routine;
import java.util.List;

/** Chooses among the functions, methods or constructors that have one name, as C++ does. */
final class Overloads {
  private static final int MISFIT = -1;

  private Overloads() {}

  /** The one that suits the untyped arguments best; of equals, the first. */
  static Routine choose(
      Code code, List<Routine> namesakes, List<Expr> arguments, List<String> labels) {
    List<Routine> candidates =
        namesakes.stream().filter(each -> each.takes(arguments.size())).toList();
    if (candidates.size() < 2) {
      return (candidates.isEmpty() ? namesakes : candidates).get(0);
    }
    Routine best = null;
    int bestFit = MISFIT;
    for (Routine candidate : candidates) {
      int fit = fit(code, candidate, arguments, labels);
      if (fit > bestFit) {
        best = candidate;
        bestFit = fit;
      }
    }
    if (best == null) {
      throw code.reject(
          "none of the "
              + namesakes.size()
              + " definitions of `"
              + namesakes.get(0).name()
              + "` takes these arguments");
    }
    return best;
  }

  private static int fit(Code code, Routine routine, List<Expr> arguments, List<String> labels) {
    int total = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Routine.Parameter parameter = routine.parameter(i, labels.get(i));
      int fit =
          parameter == null ? MISFIT : fit(code, parameter.local.variable(), arguments.get(i));
      if (fit == MISFIT) {
        return MISFIT;
      }
      total += fit;
    }
    return total;
  }

  /** The very type is best, then a template's parameter, then a conversion that loses nothing. */
  private static int fit(Code code, Variable parameter, Expr argument) {
    if (!parameter.isDeclared()) {
      return 3;
    } else if (argument instanceof Expr.Lambda lambda) {
      return parameter.type().withoutNull() instanceof Type.Callable wanted
              && wanted.parameters().size() == lambda.parameters().size()
          ? 4
          : MISFIT;
    }
    Expr value = code.site().typed(argument);
    if (value.type().equals(parameter.type())) {
      return 4;
    } else if (!code.site().converts(value, parameter.type())) {
      return MISFIT;
    }
    return parameter.type().equals(code.site().join(value.type(), parameter.type())) ? 1 : 0;
  }
}
