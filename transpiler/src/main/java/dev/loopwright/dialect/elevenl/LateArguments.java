package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Holder;
import dev.loopwright.dialect.elevenl.model.Routine;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The arguments of methods and of function values. Which parameter takes one is known only with the
 * types, so each is linked, once the program has been read, to all that it could reach.
 */
final class LateArguments {
  private record Argument(
      String method,
      int position,
      String label,
      List<Holder.Step> path,
      List<Holder.Step> origins,
      Frame frame,
      Span call) {}

  private final Context context;
  private final List<Argument> arguments = new ArrayList<>();
  private final List<Routine> methods = new ArrayList<>();

  LateArguments(Context context) {
    this.context = context;
  }

  void addMethod(Routine method) {
    methods.add(method);
  }

  List<Routine> methods(String name) {
    return methods.stream().filter(each -> each.name().equals(name)).toList();
  }

  /** The first operand is the receiver. A call of a value is one of the method {@code ()}. */
  void note(Span call, String method, List<Expr> operands, List<String> labels) {
    Ownership ownership = context.ownership;
    for (int i = 1; i < operands.size(); i++) {
      Expr value = operands.get(i);
      arguments.add(
          new Argument(
              method,
              i - 1,
              labels.get(i),
              ownership.path(value),
              ownership.origins(value),
              context.frame(),
              call));
    }
  }

  void link() {
    Map<String, List<Routine>> byName =
        methods.stream().collect(Collectors.groupingBy(Routine::name));
    for (Argument argument : arguments) {
      context.within(
          argument.frame,
          context.scope(),
          () -> {
            link(argument, byName.getOrDefault(argument.method, List.of()));
            return argument;
          });
    }
  }

  private void link(Argument argument, List<Routine> candidates) {
    for (Routine method : candidates) {
      Routine.Parameter parameter = method.parameter(argument.position, argument.label);
      if (parameter != null) {
        context.functions.pass(parameter, argument.path, argument.call);
        parameter.local.holder().borrow(argument.origins);
      }
    }
    if (argument.method.equals("()")
        || context.users.all().stream().anyMatch(type -> type.field(argument.method) != null)) {
      Holder passed = context.ownership.passed(argument.position);
      context.ownership.alias(passed, argument.path, argument.call);
      passed.borrow(argument.origins);
    }
  }
}
