package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.rules.Membership;
import dev.loopwright.dialect.elevenl.rules.Switching;
import dev.loopwright.dialect.elevenl.rules.TupleLiteral;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LabelContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SwitchValueContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ValueCaseContext;
import dev.loopwright.runtime.elevenl.KeyError;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Builds {@code S} as a value, and what its statement has in common with that. */
public record SwitchValues(Context context, ExpressionBuilder expressions) {
  Expr value(SwitchValueContext tree) {
    Span span = context.span(tree);
    Expr value = expressions.visit(tree.expression());
    Variable held = Variable.inferred(span, "subject");
    Expr subject = value instanceof Expr.Read ? value : Exprs.read(span, held);
    ArrayDeque<List<Expr>> cases = new ArrayDeque<>();
    for (ValueCaseContext each : tree.valueCase()) {
      Span at = context.span(each);
      Expr labels =
          context.operation(at, "tuple", new TupleLiteral(List.of()), labels(each.label()));
      cases.push(
          List.of(
              context.operation(at, "S", new Membership(true), subject, labels),
              expressions.visit(each.valueBlock().expression())));
    }
    Expr chain =
        tree.elseCase() == null
            ? Exprs.statement(noCase(span))
            : expressions.visit(tree.elseCase().expression());
    for (List<Expr> each : cases) {
      chain = Exprs.conditional(span, each.get(0), each.get(1), chain);
    }
    return value instanceof Expr.Read
        ? chain
        : Exprs.sequence(span, List.of(new Stmt.Declare(span, held, value)), chain);
  }

  public List<Expr> labels(List<LabelContext> trees) {
    List<Expr> values = new ArrayList<>();
    for (LabelContext tree : trees) {
      Expr value = expressions.visit(tree.expression());
      String order = tree.ORDER() == null ? null : tree.ORDER().getText();
      values.add(
          order == null
              ? value
              : context.operation(context.span(tree), order, new Membership.Bound(order), value));
    }
    return values;
  }

  public static Stmt noCase(Span span) {
    return new Stmt.Throw(
        span,
        Exprs.construct(
            span, KeyError.class, Exprs.literal(span, "no case of the switch matches")));
  }

  public Stmt deferred(Stmt.Switch shape) {
    if (shape.cases().stream().filter(each -> each.values().isEmpty()).count() > 1) {
      throw new Rejection(shape.span(), Message.SECOND_DEFAULT);
    }
    return new Stmt.Deferred(shape.span(), new Switching(context.users), shape);
  }
}
