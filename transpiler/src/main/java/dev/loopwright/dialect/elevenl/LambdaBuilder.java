package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BindingContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ImplicitContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LambdaContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Builds lambdas, and the functions that some variables with a lambda become. */
final class LambdaBuilder {

  /** The name under which a scope holds the parameter {@code (->)}. */
  private static final String IMPLICIT = "(->)";

  private final Context context;
  private final Map<BindingContext, Signature> signatures = new HashMap<>();

  LambdaBuilder(Context context) {
    this.context = context;
  }

  Expr lambda(LambdaContext tree) {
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
              lambda(context.span(tree), parameters, () -> context.expression(tree.expression(1)));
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
        || !tree.chained().isEmpty()
        || !(tree.expression() instanceof LambdaContext lambda)
        || context.survey.isAssigned(name.getText())
        || !context.survey.isCalledOrReused(name.getText())) {
      return;
    }
    List<Signature.Parameter> parameters = new ArrayList<>();
    for (ItemContext item : parameterItems(lambda)) {
      boolean optional = item.expression() instanceof AssignmentContext;
      parameters.add(
          new Signature.Parameter(
                  item.expression() instanceof AssignmentContext preset
                      ? parameter(preset.expression(0))
                      : parameter(item))
              .setOptional(optional));
    }
    if (!(lambda.expression(0) instanceof ParenthesesContext)) {
      parameters.add(new Signature.Parameter(parameter(lambda.expression(0))));
    }
    Function function =
        new Function(context.span(name), name.getText()).setParent(context.frame().function);
    signatures.put(tree, new Signature(name.getText(), function, parameters));
    context.program.functions().add(function);
    if (context.frame() == context.top) {
      context.scope().define(":" + name.getText(), new Symbol.Named(signatures.get(tree)));
    }
  }

  boolean isFunction(BindingContext tree) {
    return signatures.containsKey(tree);
  }

  /** Fills in the function that a binding was made into. */
  List<Stmt> define(BindingContext tree) {
    Signature signature = Objects.requireNonNull(signatures.get(tree));
    LambdaContext lambda = (LambdaContext) tree.expression();
    Frame frame = context.frame().nested(signature.function());
    Scope<Symbol> scope = new Scope<>(context.scope());
    for (Signature.Parameter parameter : signature.parameters()) {
      if (parameter.isOptional()) {
        ItemContext item = parameterItems(lambda).get(signature.parameters().indexOf(parameter));
        parameter.setDefaultValue(
            context.expression(((AssignmentContext) item.expression()).expression(1)));
      }
      scope.define(parameter.label(), context.names.localFor(parameter.variable()));
    }
    context.names.define(tree.pattern().NAME(), signature.name(), new Symbol.Named(signature));
    Span span = context.span(lambda);
    signature
        .function()
        .setBody(
            Stmt.block(
                span,
                context.within(
                    frame, scope, () -> context.functions.exit(span, lambda.expression(1)))));
    return frame.snapshots;
  }

  private Variable parameter(ExpressionContext tree) {
    if (!(tree instanceof NameContext name) || name.sigil != null) {
      throw context.reject(tree, Message.LAMBDA_PARAMETER_EXPECTED);
    }
    return Variable.inferred(context.span(tree), name.NAME().getText());
  }

  private Expr lambda(Span span, List<Variable> parameters, Supplier<Expr> body) {
    Frame frame = context.frame().nested(null);
    Scope<Symbol> scope = new Scope<>(context.scope());
    for (Variable parameter : parameters) {
      Symbol.Local local = context.names.localFor(parameter);
      scope.define(parameter.span().text(), local);
    }
    Stmt result = context.within(frame, scope, () -> new Stmt.Return(span, body.get()));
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
    return lambda(context.span(tree), parameters, () -> context.expressions.item(tree));
  }

  Expr implicitParameter(ImplicitContext tree) {
    if (!(context.scope().find(IMPLICIT) instanceof Symbol.Local parameter)) {
      throw context.reject(tree, Message.ARROW_OUTSIDE_ARGUMENT);
    }
    return context.names.read(context.span(tree), parameter);
  }
}
