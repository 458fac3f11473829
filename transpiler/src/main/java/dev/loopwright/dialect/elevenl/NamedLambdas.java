package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.elevenl.expressions.ExpressionBuilder;
import dev.loopwright.dialect.elevenl.expressions.LambdaBuilder;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BindingContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LambdaContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Builds the functions that some variables with a lambda become. */
final class NamedLambdas {
  private final Context context;
  private final ExpressionBuilder expressions;
  private final ReturnBuilder returns;

  private final Map<BindingContext, Signature> signatures = new HashMap<>();

  NamedLambdas(Context context, ExpressionBuilder expressions, ReturnBuilder returns) {
    this.context = context;
    this.expressions = expressions;
    this.returns = returns;
  }

  /**
   * Makes a function of {@code V name = x -> …} unless the program uses it just once, as a value.
   * It can then be a template, as a lambda is in 11l, and take default arguments.
   */
  void announce(BindingContext tree) {
    TerminalNode name = tree.pattern().NAME();
    if (name == null
        || !tree.chained().isEmpty()
        || !(tree.expression() instanceof LambdaContext lambda)
        || context.prescan.isAssigned(name.getText())
        || (context.prescan.isMentioned(name.getText())
            && !context.prescan.isCalledOrReused(name.getText()))) {
      return;
    }
    List<Signature.Parameter> parameters = new ArrayList<>();
    for (ItemContext item : LambdaBuilder.parameterItems(lambda)) {
      boolean optional = item.expression() instanceof AssignmentContext;
      parameters.add(
          new Signature.Parameter(
                  item.expression() instanceof AssignmentContext preset
                      ? expressions.lambdas().parameter(preset.expression(0))
                      : expressions.lambdas().parameter(item))
              .setOptional(optional));
    }
    if (!(lambda.expression(0) instanceof ParenthesesContext)) {
      parameters.add(
          new Signature.Parameter(expressions.lambdas().parameter(lambda.expression(0))));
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
        ItemContext item =
            LambdaBuilder.parameterItems(lambda).get(signature.parameters().indexOf(parameter));
        parameter.setDefaultValue(
            expressions.visit(((AssignmentContext) item.expression()).expression(1)));
      }
      scope.define(parameter.label(), context.localFor(parameter.variable()));
    }
    context.define(tree.pattern().NAME(), signature.name(), new Symbol.Named(signature));
    Span span = context.span(lambda);
    signature
        .function()
        .setBody(
            Stmt.block(
                span,
                context.within(frame, scope, () -> returns.exit(span, lambda.expression(1)))));
    return frame.snapshots;
  }
}
