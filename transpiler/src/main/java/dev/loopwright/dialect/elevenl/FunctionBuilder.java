package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.Scope;
import dev.loopwright.dialect.elevenl.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.BindingContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.BlockValueContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.ImplicitContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.LambdaContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.ParameterContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.ParenthesesContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.ReturnStatementContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.ElevenlParser.SwitchValueContext;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds the bodies of functions, methods and lambdas. */
final class FunctionBuilder {
  /** The names under which a scope holds {@code F.result}, and the parameter {@code (->)}. */
  static final String RESULT = "F.result";

  private static final String IMPLICIT = "(->)";

  private final Context context;
  private final Map<ParserRuleContext, Routine> routines = new HashMap<>();

  FunctionBuilder(Context context) {
    this.context = context;
  }

  void announce(FunctionContext tree) {
    Routine routine = announce(tree, null);
    TerminalNode name = tree.functionName().NAME();
    if (name == null) {
      throw context.reject(tree.functionName(), "an operator must be defined inside a type");
    }
    if (context.scope().findHere(routine.name()) instanceof Symbol.Named earlier) {
      routine.overload(earlier.routine());
    } else {
      context.names.define(name, routine.name(), new Symbol.Named(routine));
    }
    context.program.functions().add(routine.function().setParent(context.frame().function));
  }

  Routine announce(FunctionContext tree, @Nullable UserType owner) {

    routines.put(tree, new Signatures(context).read(tree, owner));
    return routines.get(tree);
  }

  /** Fills in an announced function, and returns what must run where it is defined. */
  List<Stmt> define(FunctionContext tree, List<String> comments) {
    Routine routine = routines.get(tree);
    if (routine == null) {
      return List.of();
    }
    Function function = routine.function().setComments(comments);
    UserType owner = function.owner() == null ? null : context.users.of(function.owner().type());
    boolean constructs = function.is(Function.Trait.CONSTRUCTOR);
    Frame frame =
        owner == null
            ? context.frame().nested(function, routine.result())
            : new Frame(
                null,
                function,
                owner,
                context.ownership.self(constructs ? "" : routine.name()),
                routine.result());
    frame.returnsReference = Signatures.returnsReference(tree);
    List<ParameterContext> trees =
        tree.parameters().parameter().stream().filter(each -> each.NAME() != null).toList();
    for (int i = 0; i < trees.size(); i++) {
      if (trees.get(i).initial != null) {
        Routine.Parameter parameter = routine.parameters().get(i);
        parameter.initial = context.expression(trees.get(i).initial);
        pass(parameter, context.ownership.path(parameter.initial), function.span());
      }
    }
    if (tree.block() != null) {
      function.setBody(
          context.within(
              frame, new Scope<>(context.scope()), () -> body(tree, routine, trees, owner)));
    }
    return frame.snapshots;
  }

  private Stmt.Block body(
      FunctionContext tree,
      Routine routine,
      List<ParameterContext> parameters,
      @Nullable UserType owner) {
    Span span = routine.function().span();
    List<StatementContext> trees = tree.block().statements().statement();
    List<Stmt> statements = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      Routine.Parameter parameter = routine.parameters().get(i);
      context.names.define(
          parameters.get(i).NAME(), parameters.get(i).NAME().getText(), parameter.local);
      if (parameter.copied) {
        statements.add(ownCopy(span, parameter.local));
      }
    }
    Symbol.Local result =
        context.survey.usesResult(tree) ? declareResult(span, routine, statements) : null;
    Stmt.Block block = context.inScope(() -> context.statements.body(tree.block(), trees));
    List<Stmt> own = new ArrayList<>(block.statements());
    if (owner != null && routine.function().is(Function.Trait.CONSTRUCTOR)) {
      boolean explicit =
          TypeBuilder.firstStatement(tree.block()) instanceof SimpleContext first
              && first.expression() instanceof CallContext call
              && TypeBuilder.isBaseConstructorCall(call);
      Stmt call =
          explicit ? own.stream().filter(each -> !each.isTrivia()).findFirst().orElse(null) : null;
      own.remove(call);
      statements.addAll(0, call != null ? List.of(call) : owner.opening(span));
    }
    statements.addAll(own);
    if (result != null) {
      statements.add(exit(span, context.names.read(span, result)));
    }
    return block.with(statements);
  }

  private Symbol.Local declareResult(Span span, Routine routine, List<Stmt> statements) {
    Type type = routine.function().result();
    if (type == Type.Special.UNTYPED) {
      throw new Rejection(span, "a function that uses `F.result` must declare its result's type");
    }
    Symbol.Local result =
        context.names.newLocal(Variable.declared(span, "result", type), context.frame());
    context.scope().define(RESULT, result);
    statements.add(
        new Stmt.Declare(
            span, result.variable(), context.operation(span, RESULT, new Defaults(type))));
    return result;
  }

  /** Gives a variable marked {@code =} a value of its own, if it turns out to change it. */
  Stmt ownCopy(Span span, Symbol.Local local) {
    Meaning copy =
        code -> {
          Expr value = code.site().operand(0);
          return local.holder().need() > 0 && Copies.canChange(code, value.type())
              ? Exprs.assign(span, value, Copies.copy(code, value))
              : code.nothing();
        };
    return Stmt.evaluate(context.operation(span, "=", copy, Exprs.read(span, local.variable())));
  }

  /** Notes that a parameter stands for what lies at a path. */
  void pass(Routine.Parameter parameter, List<Holder.Step> path, Span call) {
    if (parameter.copied) {
      parameter.local.holder().borrow(path);
    } else {
      context.ownership.alias(parameter.local.holder(), path, call);
    }
  }

  Stmt exit(ReturnStatementContext tree) {
    Span span = context.span(tree);
    if (tree.expression() != null) {
      return exit(span, tree.expression());
    }
    return context.scope().find(RESULT) instanceof Symbol.Local result
        ? exit(span, context.names.read(span, result))
        : new Stmt.Return(span, null);
  }

  Stmt exit(Span span, ExpressionContext value) {
    if (context.frame() == context.top) {
      Expr status =
          context.calls.builtIn(span, "exit", List.of(context.expression(value)), List.of(""));
      return Stmt.evaluate(status);
    } else if (value instanceof BlockValueContext block) {
      return exit(span, block.valueBlock().expression());
    }
    return value instanceof SwitchValueContext choice
        ? context.switches.returning(choice)
        : exit(span, context.expression(value));
  }

  private Stmt exit(Span span, Expr value) {
    Frame frame = context.frame();
    if (frame.returnsReference) {
      context.ownership.alias(frame.result, context.ownership.path(value), span);
      return new Stmt.Return(span, value);
    }
    return new Stmt.Return(span, context.ownership.keepResult(value, Need.of(frame.result)));
  }

  /** A lambda, whose parameters may stand for what lies at a path. */
  Expr lambda(LambdaContext tree, List<Holder.Step> elements) {
    List<Variable> parameters = new ArrayList<>();
    List<Stmt> defaults = new ArrayList<>();
    return context.inScope(
        () -> {
          for (ItemContext item : parameterItems(tree)) {
            // Nothing can pass an argument for a default, so it is a value that the lambda
            // captures.
            if (item.expression() instanceof AssignmentContext preset
                && preset.expression(0) instanceof NameContext name) {
              defaults.addAll(
                  context.variables.declare(name.NAME(), context.expression(preset.expression(1))));
            } else {
              parameters.add(parameter(item));
            }
          }
          if (!(tree.expression(0) instanceof ParenthesesContext)) {
            parameters.add(parameter(tree.expression(0)));
          }
          Expr lambda =
              lambda(
                  context.span(tree),
                  parameters,
                  elements,
                  () -> context.expression(tree.expression(1)));
          return defaults.isEmpty() ? lambda : Exprs.sequence(lambda.span(), defaults, lambda);
        });
  }

  private static List<ItemContext> parameterItems(LambdaContext tree) {
    return tree.expression(0) instanceof ParenthesesContext list ? list.items().item() : List.of();
  }

  private Variable parameter(ItemContext item) {
    return item.NAME() == null
        ? parameter(item.expression())
        : Variable.declared(
            context.span(item.NAME()),
            item.NAME().getText(),
            context.typeReader().read(item.expression()));
  }

  /**
   * Makes a function of {@code V name = x -> …} if the program calls it by that name or uses it
   * twice. It can then be a template, as a lambda is in 11l, and take default arguments.
   */
  void announce(BindingContext tree) {
    TerminalNode name = tree.pattern().NAME();
    if (name == null
        || !(tree.expression() instanceof LambdaContext lambda)
        || context.survey.isAssigned(name.getText())
        || !context.survey.isCalledOrReused(name.getText())) {
      return;
    }
    List<Routine.Parameter> parameters = new ArrayList<>();
    for (ItemContext item : parameterItems(lambda)) {
      boolean optional = item.expression() instanceof AssignmentContext;
      parameters.add(
          borrowing(
              item.expression() instanceof AssignmentContext preset
                  ? parameter(preset.expression(0))
                  : parameter(item),
              optional));
    }
    if (!(lambda.expression(0) instanceof ParenthesesContext)) {
      parameters.add(borrowing(parameter(lambda.expression(0)), false));
    }
    Function function =
        new Function(context.span(name), name.getText()).setParent(context.frame().function);
    routines.put(
        tree,
        new Routine(name.getText(), function, parameters, context.ownership.newHolder(null, 0)));
    context.program.functions().add(function);
    if (context.frame() == context.top) {
      context.scope().define(":" + name.getText(), new Symbol.Named(routines.get(tree)));
    }
  }

  private Routine.Parameter borrowing(Variable variable, boolean optional) {
    Symbol.Local local = context.names.newLocal(variable, null);
    local.holder().borrow(List.of());
    return new Routine.Parameter(variable.name(), local, false, optional, false);
  }

  boolean isFunction(BindingContext tree) {
    return routines.containsKey(tree);
  }

  /** Fills in the function that a binding was made into. */
  List<Stmt> define(BindingContext tree) {
    Routine routine = Objects.requireNonNull(routines.get(tree));
    LambdaContext lambda = (LambdaContext) tree.expression();
    Frame frame = context.frame().nested(routine.function(), routine.result());
    Scope<Symbol> scope = new Scope<>(context.scope());
    for (Routine.Parameter parameter : routine.parameters()) {
      if (parameter.optional) {
        ItemContext item = parameterItems(lambda).get(routine.parameters().indexOf(parameter));
        parameter.initial =
            context.expression(((AssignmentContext) item.expression()).expression(1));
      }
      scope.define(parameter.label, parameter.local);
    }
    context.names.define(tree.pattern().NAME(), routine.name(), new Symbol.Named(routine));
    Span span = context.span(lambda);
    routine
        .function()
        .setBody(
            Stmt.block(span, context.within(frame, scope, () -> exit(span, lambda.expression(1)))));
    return frame.snapshots;
  }

  private Variable parameter(ExpressionContext tree) {
    if (!(tree instanceof NameContext name) || name.sigil != null) {
      throw context.reject(tree, "expected the name of a parameter before `->`");
    }
    return Variable.inferred(context.span(tree), name.NAME().getText());
  }

  private Expr lambda(
      Span span, List<Variable> parameters, List<Holder.Step> elements, Supplier<Expr> body) {
    Frame frame = context.frame().nested(null, context.ownership.lambdaResult(span));
    Scope<Symbol> scope = new Scope<>(context.scope());
    for (Variable parameter : parameters) {
      Symbol.Local local = context.names.newLocal(parameter, frame);
      local.holder().borrow(elements);
      scope.define(parameter.span().text(), local);
    }
    Stmt result = context.within(frame, scope, () -> exit(span, body.get()));
    Expr lambda = Exprs.lambda(span, parameters, Type.Special.UNTYPED, Stmt.block(span, result));
    return frame.snapshots.isEmpty() ? lambda : Exprs.sequence(span, frame.snapshots, lambda);
  }

  /** An argument, which is a lambda if {@code (->)} stands in it for the parameter. */
  Expr argument(ItemContext tree) {
    ImplicitContext marker = context.survey.implicitParameter(tree);
    if (marker == null) {
      return context.expressions.item(tree);
    }
    List<Variable> parameters = List.of(Variable.inferred(context.span(marker), "it"));
    return lambda(context.span(tree), parameters, List.of(), () -> context.expressions.item(tree));
  }

  Expr implicitParameter(ImplicitContext tree) {
    if (!(context.scope().find(IMPLICIT) instanceof Symbol.Local parameter)) {
      throw context.reject(tree, "`(->)` can only stand in an argument");
    }
    return context.names.read(context.span(tree), parameter);
  }
}
