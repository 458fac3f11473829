package dev.loopwright.dialect.lodge.rules;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Site;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.FunctionTypes;
import dev.loopwright.dialect.lodge.model.FunctionTypes.Slot;
import dev.loopwright.dialect.lodge.model.Kind;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A lambda of one function type that passes its arguments on to a function with other parameters.
 */
final class FunctionAdapter {
  private final Site site;
  private final Span span;
  private final Type target;
  private final List<Slot> slots;
  private final List<Variable> variables = new ArrayList<>();

  /** The positions of the slots that no parameter has taken yet. */
  private final List<Integer> left = new ArrayList<>();

  FunctionAdapter(Site site, Type target) {
    this.site = site;
    this.target = target;
    span = site.span();
    slots = FunctionTypes.slots(target);
    for (Slot slot : slots) {
      left.add(variables.size());
      variables.add(Variable.declared(span, "value", slot.passed(span)));
    }
  }

  /** The call is given one value for each of the function's parameters. */
  Expr of(Signature function, java.util.function.Function<List<Expr>, Expr> call) {
    List<Expr> values = function.parameters().stream().map(this::valueFor).toList();
    if (!left.isEmpty()) {
      Slot extra = slots.get(left.get(0));
      throw misfit(
          extra.label().isEmpty()
              ? "it takes fewer arguments"
              : "it has no parameter `" + extra.label() + "` to give by name");
    }
    Type result = FunctionTypes.result(target);
    Expr work = call.apply(values);
    return Exprs.cast(
        Exprs.lambda(
            span,
            variables,
            result,
            Stmt.block(
                span, result == Types.NOTHING ? Stmt.evaluate(work) : new Stmt.Return(span, work))),
        target);
  }

  private Expr valueFor(Signature.Parameter parameter) {
    Signature.Role role = parameter.role();
    if (role == Signature.Role.REST) {
      return rest(parameter);
    }
    Integer index =
        role == Signature.Role.KEYWORD_REST
            ? take(slot -> slot.role() == role)
            : role == Signature.Role.KEYWORD ? null : take(FunctionAdapter::isPositional);
    if (index == null && role != Signature.Role.POSITIONAL) {
      index = take(slot -> slot.label().equals(parameter.label()));
    }
    Expr otherwise =
        role == Signature.Role.KEYWORD_REST
            ? Containers.empty(span, parameter.type())
            : parameter.defaultValue();
    if (index != null) {
      variables.get(index).rename(parameter.label());
      if (!slots.get(index).isOptional()) {
        return Exprs.read(span, variables.get(index));
      }
    }
    if (otherwise == null) {
      throw misfit("it needs a value for `" + parameter.label() + "`");
    } else if (index == null) {
      return otherwise;
    }
    Slot slot = slots.get(index);
    Variable variable = variables.get(index);
    Expr given = Exprs.cast(Exprs.read(span, variable), slot.given(span));
    return Exprs.conditional(
        span,
        Exprs.isNull(Exprs.read(span, variable)),
        otherwise,
        slot.isWrapped() ? Exprs.operation(span, "[]", Tuples.unpack(0, 1), given) : given);
  }

  /** The list itself if the type has one there, and else the remaining arguments. */
  private Expr rest(Signature.Parameter parameter) {
    Type type = parameter.type();
    List<Integer> taken =
        left.stream()
            .filter(each -> isPositional(slots.get(each)) && !slots.get(each).isOptional())
            .toList();
    left.removeAll(taken);
    List<Expr> values = Exprs.reads(span, taken.stream().map(variables::get).toList());
    if (taken.size() == 1
        && slots.get(taken.get(0)).type().parts().size() == 1
        && !site.converts(
            Exprs.defaultValue(span, slots.get(taken.get(0)).type()), Types.element(type))) {
      return values.get(0);
    }
    return Exprs.operation(
        span,
        "...",
        inner -> {
          List<Expr> elements = Containers.converted(inner, Types.element(type));
          return Kind.LIST.has(type)
              ? Containers.list(span, type, elements)
              : Exprs.cast(Containers.array(span, Types.element(type), elements), type);
        },
        values);
  }

  private static boolean isPositional(Slot slot) {
    return slot.role() == Signature.Role.POSITIONAL;
  }

  private @Nullable Integer take(Predicate<Slot> wanted) {
    Integer index =
        left.stream().filter(each -> wanted.test(slots.get(each))).findFirst().orElse(null);
    left.remove(index);
    return index;
  }

  private Rejection misfit(String reason) {
    return site.reject(Message.FUNCTION_MISFIT, site.describe(target), reason);
  }
}
