package dev.loopwright.frontend.calls;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.source.CoreMessage;
import java.util.List;

/** Chooses among the functions, methods or constructors that have one name. */
final class Overloads {
  private static final int MISFIT = -1;

  private Overloads() {}

  /** The one that suits the untyped arguments best; of equals, the first. */
  static Signature choose(
      Site site, List<Signature> overloads, List<Expr> arguments, List<String> labels) {
    List<Signature> candidates =
        overloads.stream().filter(each -> each.takes(arguments.size())).toList();
    if (candidates.size() < 2) {
      return (candidates.isEmpty() ? overloads : candidates).get(0);
    }
    Signature best = null;
    int bestFit = MISFIT;
    for (Signature candidate : candidates) {
      int fit = fit(site, candidate, arguments, labels);
      if (fit > bestFit) {
        best = candidate;
        bestFit = fit;
      }
    }
    if (best == null) {
      throw site.reject(CoreMessage.NO_OVERLOAD, overloads.size(), overloads.get(0).name());
    }
    return best;
  }

  private static int fit(
      Site site, Signature signature, List<Expr> arguments, List<String> labels) {
    int total = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Signature.Parameter parameter = signature.parameter(i, labels.get(i));
      int fit = parameter == null ? MISFIT : fit(site, parameter.variable(), arguments.get(i));
      if (fit == MISFIT) {
        return MISFIT;
      }
      total += fit;
    }
    return total;
  }

  /** The very type is best, then a template's parameter, then a conversion that loses nothing. */
  private static int fit(Site site, Variable parameter, Expr argument) {
    if (!parameter.isDeclared()) {
      return 3;
    } else if (argument instanceof Expr.Lambda lambda) {
      return parameter.type().withoutNull() instanceof Type.Callable wanted
              && wanted.parameters().size() == lambda.parameters().size()
          ? 4
          : MISFIT;
    }
    Expr value = site.typed(argument);
    if (value.type().equals(parameter.type())) {
      return 4;
    } else if (!site.converts(value, parameter.type())) {
      return MISFIT;
    }
    return parameter.type().equals(site.join(value.type(), parameter.type())) ? 1 : 0;
  }
}
