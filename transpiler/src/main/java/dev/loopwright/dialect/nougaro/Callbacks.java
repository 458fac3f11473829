package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.nougaro.model.Frame;
import dev.loopwright.dialect.nougaro.model.Names;
import dev.loopwright.dialect.nougaro.model.Routine;
import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.rules.FunctionValues;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.runtime.nougaro.Func;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Passes a function as a typed lambda to a parameter that is only ever called. Nothing can print or
 * compare it there, so it need not be a {@link Func}.
 */
final class Callbacks {
  private final Body body;

  Callbacks(Body body) {
    this.body = body;
  }

  /** The arguments of a call of a function by its name. */
  List<Expr> arguments(Routine callee, List<Node> arguments) {
    List<Expr> values = new ArrayList<>();
    for (Node argument : arguments) {
      Expr lambda = body.context.optimises ? lambdaFor(callee, values.size(), argument) : null;
      values.add(lambda != null ? lambda : body.value(argument));
    }
    return values;
  }

  private @Nullable Expr lambdaFor(Routine callee, int index, Node argument) {
    Symbol symbol = body.names.symbol(argument);
    boolean isFunction =
        argument instanceof Node.Def || symbol instanceof Routine || symbol instanceof Builtin;
    Set<Integer> counts = new HashSet<>();
    if (!isFunction
        || !isOnlyCalled(callee, index, counts, new HashSet<>())
        || counts.size() != 1) {
      return null;
    }
    Span span = argument.span();
    int count = counts.iterator().next();
    if (argument instanceof Node.Def function
        && function.name() == null
        && function.required() == count
        && function.children().isEmpty()) {
      return body.definitions.lambda(function, Type.Special.UNTYPED);
    } else if (symbol instanceof Routine routine
        && !routine.frame.isMethod()
        && routine.accepts(count)) {
      return lambda(
          span,
          routine.parameters().subList(0, count),
          given -> Exprs.call(span, routine.function, routine.complete(span, given)));
    } else if (symbol instanceof Builtin builtin && count == 1 && builtin.accepts(count)) {
      return lambda(span, List.of("value"), given -> builtin.call(span, given));
    }
    return null;
  }

  private static Expr lambda(
      Span span, List<String> names, java.util.function.Function<List<Expr>, Expr> call) {
    return FunctionValues.lambda(
        span, names, Type.Special.UNTYPED, given -> FunctionValues.returning(call.apply(given)));
  }

  /**
   * Whether a function does nothing with a parameter but call it, or pass it to another such one.
   *
   * @param counts collects the numbers of arguments that it is called with
   */
  private boolean isOnlyCalled(
      Routine routine, int index, Set<Integer> counts, Set<Variable> seen) {
    if (routine.frame.isMethod() || index >= routine.definition.required()) {
      return false;
    }
    String name = routine.parameters().get(index);
    if (!seen.add(routine.frame.variable(name))) {
      return true;
    }
    if (routine.frame.bindersOf(name).size() > 1
        || body.context.mayOthersRead(routine.frame, name)
        || body.context.doubtful.contains(name)
        || routine.frame.children.stream().anyMatch(Frame::isClass)) {
      return false;
    }
    Names names = new Names(body.context, routine.frame);
    Set<Node> harmless = Collections.newSetFromMap(new IdentityHashMap<>());
    return !routine.frame.body.contains(
        node -> {
          if (node instanceof Node.Call call
              && call.arguments().stream().noneMatch(Node.Spread.class::isInstance)) {
            if (isName(call.callee(), name)) {
              harmless.add(call.callee());
              counts.add(call.arguments().size());
            }
            for (int i = 0; i < call.arguments().size(); i++) {
              if (isName(call.arguments().get(i), name)
                  && names.symbol(call.callee()) instanceof Routine next
                  && isOnlyCalled(next, i, counts, seen)) {
                harmless.add(call.arguments().get(i));
              }
            }
          }
          return isName(node, name) && !harmless.contains(node);
        });
  }

  private static boolean isName(Node node, String text) {
    return node instanceof Node.Name name && name.text().equals(text);
  }
}
