package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.rules.FunctionCall;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemsContext;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Builds the arguments of a call. */
record ArgumentBuilder(Context context, LambdaBuilder lambdas) {
  Expr passTo(Span span, Signature signature, ItemsContext items) {
    List<Expr> arguments = values(items);
    List<String> labels = labels(items);

    return context.operation(
        span, signature.name(), new FunctionCall(signature, labels), arguments);
  }

  List<Expr> values(ItemsContext items) {
    return values(items, false);
  }

  List<Expr> values(ItemsContext items, boolean opensFile) {
    List<Expr> arguments = new ArrayList<>();
    for (ItemContext item : items.item()) {
      Span span = context.span(item);
      if (opensFile && Set.of("WRITE", "APPEND").contains(span.text())) {
        arguments.add(Exprs.literal(span, span.text().equals("WRITE") ? "w" : "a"));
      } else {
        arguments.add(lambdas.argument(item));
      }
    }
    return arguments;
  }

  List<String> labels(ItemsContext items) {
    List<String> labels = new ArrayList<>();
    for (ItemContext item : items.item()) {
      String label = Syntax.label(item);
      if (label.isEmpty() && !labels.isEmpty() && !labels.get(labels.size() - 1).isEmpty()) {
        throw context.reject(item, Message.POSITIONAL_AFTER_NAMED);
      }
      labels.add(label);
    }
    return labels;
  }
}
