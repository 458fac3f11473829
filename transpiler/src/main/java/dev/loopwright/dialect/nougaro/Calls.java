package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.dialect.nougaro.model.Members;
import dev.loopwright.dialect.nougaro.model.Routine;
import dev.loopwright.dialect.nougaro.model.UserClass;
import dev.loopwright.dialect.nougaro.rules.Builtin;
import dev.loopwright.dialect.nougaro.rules.Builtins;
import dev.loopwright.dialect.nougaro.rules.CallRules;
import dev.loopwright.dialect.nougaro.rules.Coerce;
import dev.loopwright.dialect.nougaro.rules.FunctionValues;
import dev.loopwright.dialect.nougaro.rules.ListRules;
import dev.loopwright.dialect.nougaro.rules.Symbol;
import dev.loopwright.dialect.nougaro.syntax.Node;
import dev.loopwright.frontend.rules.LateFaults;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Translates calls, attributes and lists of arguments. */
final class Calls {
  private final Body body;

  Calls(Body body) {
    this.body = body;
  }

  /** The call, whose type is void if it calls something that only ever yields None. */
  Expr call(Node.Call call) {
    Span span = call.span();
    Node callee = call.callee();
    List<Node> arguments = call.arguments();
    Symbol symbol = body.names.symbol(callee);
    if (arguments.stream().anyMatch(Node.Spread.class::isInstance)) {
      Expr function =
          symbol instanceof Routine routine && !routine.frame.isMethod()
              ? routine.asValue(
                  span, "of", given -> FunctionValues.returning(direct(call, routine, given)))
              : body.value(callee);
      return Exprs.operation(
          span, "call", CallRules::callWithList, function, list(span, arguments));
    } else if (symbol instanceof Builtin builtin && !builtin.isConstant()) {
      return builtin(call, builtin);
    } else if (symbol instanceof Routine routine && !routine.frame.isMethod()) {
      List<Expr> given = new Callbacks(body).arguments(routine, arguments);
      return routine.accepts(given.size())
          ? direct(call, routine, routine.complete(span, given))
          : body.context.failure(routine.complaint(span, given.size()), given);
    } else if (symbol instanceof UserClass userClass) {
      return arguments.isEmpty()
          ? Exprs.call(span, userClass.constructor, List.of())
          : body.context.failure(Problem.error(span, Message.CLASS_ARGUMENTS), List.of());
    } else if (callee instanceof Node.ClassDef type && arguments.isEmpty()) {
      List<Stmt> first = new ArrayList<>();
      body.statement(type, first);
      UserClass userClass =
          (UserClass) Objects.requireNonNull(body.context.sources.definitions.get(type));
      return Exprs.sequence(span, first, Exprs.call(span, userClass.constructor, List.of()));
    }
    boolean isMember =
        callee instanceof Node.Attribute attribute && !isModule(attribute.receiver());
    if (isMember) {
      checkMethodStyle(call, (Node.Attribute) callee);
    }
    List<Expr> operands = new ArrayList<>();
    operands.add(body.value(isMember ? callee.children().get(0) : callee));
    operands.addAll(body.values(arguments));
    Rule rule =
        isMember
            ? new Members.Invoke(new Members(body.context, ((Node.Attribute) callee).name()))
            : CallRules.CALL_OR_INDEX;
    return Exprs.operation(span, "call", rule, operands);
  }

  /** A function of another file sees that file's variables, not its caller's. */
  private Expr direct(Node.Call call, Routine routine, List<Expr> arguments) {
    return routine.frame.file() == body.frame.file()
        ? body.context.callers.call(
            call.span(), routine.function, arguments, body.names.atCall(call.callee()))
        : Exprs.call(call.span(), routine.function, arguments);
  }

  private Expr builtin(Node.Call call, Builtin builtin) {
    Span span = call.span();
    List<Node> arguments = new ArrayList<>(call.arguments());
    while (builtin.most() >= 0
        && arguments.size() > builtin.fewest()
        && arguments.get(arguments.size() - 1) instanceof Node.DefaultArgument) {
      arguments.remove(arguments.size() - 1);
    }
    List<Expr> given = body.values(arguments);
    if (!builtin.accepts(given.size())) {
      return body.context.failure(
          Routine.complaint(span, builtin.name(), given.size() < builtin.fewest()), given);
    }
    for (Node argument :
        arguments.subList(builtin.fewest(), builtin.most() < 0 ? 0 : arguments.size())) {
      if (argument instanceof Node.DefaultArgument) {
        body.context.problems.error(argument.span(), Message.DEFAULT_BEFORE_ARGUMENT);
      }
    }
    if (builtin.name().equals("sort")
        && arguments.size() == 2
        && arguments.get(1) instanceof Node.Constant mode
        && !mode.value().equals("timsort")) {
      body.context.problems.error(mode.span(), Message.SORT_MODE);
    }
    return builtin.call(span, given);
  }

  private boolean isModule(Node node) {
    return body.names.symbol(node) instanceof Symbol.Importable;
  }

  Expr attribute(Node.Attribute attribute) {
    Span span = attribute.span();
    Symbol export = body.names.symbol(attribute);
    if (export != null) {
      return body.names.value(span, export);
    } else if (body.names.symbol(attribute.receiver()) instanceof Symbol.Importable module) {
      return LateFaults.at(
          body.context.problems,
          Problem.error(span, Message.NOT_EXPORTED, module.name(), attribute.name())
              .suggesting(attribute.name(), module.suggestions()));
    }

    return Exprs.operation(
        span,
        ".",
        new Members.Fetch(new Members(body.context, attribute.name())),
        body.value(attribute.receiver()));
  }

  /** A new list of the elements, where one after a star stands for all of its own. */
  Expr list(Span span, List<Node> elements) {
    int plain =
        (int) elements.stream().takeWhile(element -> !(element instanceof Node.Spread)).count();
    Expr list =
        plain > 0 || elements.isEmpty()
            ? ListRules.literal(span, body.values(elements.subList(0, plain)))
            : null;
    for (Node element : elements.subList(plain, elements.size())) {
      Span place = element.span();
      if (!(element instanceof Node.Spread spread)) {
        list =
            Exprs.operation(
                place,
                "append",
                ListRules::append,
                Objects.requireNonNull(list),
                body.value(element));
      } else if (list == null) {
        list =
            Exprs.operation(
                place,
                "spread",
                site -> ListRules.copy(Coerce.list(site, site.operand(0))),
                body.value(spread.list()));
      } else {
        list = Exprs.operation(place, "extend", ListRules::extend, list, body.value(spread.list()));
      }
    }
    return Objects.requireNonNull(list);
  }

  /** Whether running the node is certain to change nothing. */
  boolean isPure(Node node) {
    return !node.contains(
        part ->
            hasOutwardEffect(part)
                || !part.boundNames().isEmpty()
                || part instanceof Node.Assign
                || part instanceof Node.Assert
                || part instanceof Node.Jump);
  }

  /** Whether the node itself, without its parts, may do more than assign or jump. */
  boolean hasOutwardEffect(Node node) {
    if (node instanceof Node.Call call) {
      return !(body.names.symbol(call.callee()) instanceof Builtin builtin && builtin.pure());
    }
    return node instanceof Node.Dollar
        || (node instanceof Node.Apply apply
            && List.of("read", ">>", "!>>").contains(apply.operator()));
  }

  /** Warns of a built-in that is called as a method, as in Python. */
  private void checkMethodStyle(Node.Call call, Node.Attribute method) {
    String name = method.name();
    if (Builtins.find(name) != null
        && !method.isOfThis()
        && !body.context.sources.mayHaveAttribute(name)) {
      String mended =
          Stream.concat(Stream.of(method.receiver()), call.arguments().stream())
              .map(each -> each.span().text())
              .collect(Collectors.joining(", ", name + "(", ")"));
      body.context.problems.add(
          Problem.error(call.span(), Message.FUNCTION_AS_METHOD, name, mended.replace('\n', ' '))
              .as(Problem.Category.HABIT)
              .withEdit(call.span(), mended)
              .asLate());
    }
  }
}
