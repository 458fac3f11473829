package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.TypeReader;
import dev.loopwright.dialect.elevenl.resolving.Variables;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ImplicitContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LambdaContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.frontend.names.Scope;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Builds lambdas. */
public record LambdaBuilder(Context context, Variables variables, ExpressionBuilder expressions) {

  /** The name under which a scope holds the parameter {@code (->)}. */
  private static final String IMPLICIT = "(->)";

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
                  variables.declare(name.NAME(), expressions.visit(preset.expression(1))));
            } else {
              parameters.add(parameter(item));
            }
          }
          if (!(tree.expression(0) instanceof ParenthesesContext)) {
            parameters.add(parameter(tree.expression(0)));
          }
          Expr lambda =
              lambda(context.span(tree), parameters, () -> expressions.visit(tree.expression(1)));
          return defaults.isEmpty() ? lambda : Exprs.sequence(lambda.span(), defaults, lambda);
        });
  }

  public static List<ItemContext> parameterItems(LambdaContext tree) {
    return tree.expression(0) instanceof ParenthesesContext list ? list.items().item() : List.of();
  }

  public Variable parameter(ItemContext item) {
    return item.NAME() == null
        ? parameter(item.expression())
        : Variable.declared(
            context.span(item.NAME()),
            item.NAME().getText(),
            TypeReader.at(context).read(item.expression()));
  }

  public Variable parameter(ExpressionContext tree) {
    if (!(tree instanceof NameContext name) || name.sigil != null) {
      throw context.reject(tree, Message.LAMBDA_PARAMETER_EXPECTED);
    }
    return Variable.inferred(context.span(tree), name.NAME().getText());
  }

  private Expr lambda(Span span, List<Variable> parameters, Supplier<Expr> body) {
    Frame frame = context.frame().nested(null);
    Scope<Symbol> scope = new Scope<>(context.scope());
    for (Variable parameter : parameters) {
      Symbol.Local local = context.localFor(parameter);
      scope.define(parameter.span().text(), local);
    }
    Stmt result = context.within(frame, scope, () -> new Stmt.Return(span, body.get()));
    Expr lambda = Exprs.lambda(span, parameters, Type.Special.UNTYPED, Stmt.block(span, result));
    return frame.snapshots.isEmpty() ? lambda : Exprs.sequence(span, frame.snapshots, lambda);
  }

  /** An argument, which is a lambda if {@code (->)} stands in it for the parameter. */
  Expr argument(ItemContext tree) {
    ImplicitContext marker = context.prescan.implicitParameter(tree);
    if (marker == null) {
      return expressions.item(tree);
    }
    List<Variable> parameters = List.of(Variable.inferred(context.span(marker), "it"));
    return lambda(context.span(tree), parameters, () -> expressions.item(tree));
  }

  Expr implicitParameter(ImplicitContext tree) {
    if (!(context.scope().find(IMPLICIT) instanceof Symbol.Local parameter)) {
      throw context.reject(tree, Message.ARROW_OUTSIDE_ARGUMENT);
    }
    return parameter.read(context.span(tree));
  }
}
