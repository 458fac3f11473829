package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.rules.Membership;
import dev.loopwright.dialect.elevenl.rules.Switching;
import dev.loopwright.dialect.elevenl.rules.TupleLiteral;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LabelContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LabelsContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SwitchJumpContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SwitchStatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SwitchValueContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ValueCaseContext;
import dev.loopwright.runtime.elevenl.KeyError;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Builds {@code S}, as a statement and as a value. */
final class SwitchBuilder {
  private final Context context;

  SwitchBuilder(Context context) {
    this.context = context;
  }

  Stmt statement(SwitchStatementContext tree) {
    Label label = new Label(null, "");
    Expr subject = context.expression(tree.expression());
    List<Stmt.Case> cases = new ArrayList<>();
    List<BlockContext> blocks = tree.block();
    context.frame().switches.push(label);
    try {
      for (LabelsContext labels : tree.labels()) {
        BlockContext block = blocks.get(cases.size());
        List<Expr> values = labels(labels.label());
        List<StatementContext> trees = block.statements().statement();
        boolean falls =
            !trees.isEmpty()
                && trees.get(trees.size() - 1) instanceof SwitchJumpContext jump
                && !isBreak(jump);
        List<StatementContext> body = falls ? trees.subList(0, trees.size() - 1) : trees;
        cases.add(
            new Stmt.Case(
                values, context.inScope(() -> context.statements.body(block, body)), falls));
      }
    } finally {
      context.frame().switches.pop();
    }
    return deferred(new Stmt.Switch(context.span(tree), label, subject, cases));
  }

  private Stmt deferred(Stmt.Switch shape) {
    if (shape.cases().stream().filter(each -> each.values().isEmpty()).count() > 1) {
      throw new Rejection(shape.span(), Message.SECOND_DEFAULT);
    }
    return new Stmt.Deferred(shape.span(), new Switching(context.users), shape);
  }

  private static boolean isBreak(SwitchJumpContext tree) {
    return tree.getText().endsWith("break");
  }

  Stmt jump(SwitchJumpContext tree) {
    if (!isBreak(tree) || context.frame().switches.isEmpty()) {
      throw context.reject(
          tree,
          isBreak(tree) ? Message.OUTSIDE_SWITCH : Message.MISPLACED_FALLTHROUGH,
          tree.getText());
    }
    return new Stmt.Break(context.span(tree), context.frame().switches.getFirst());
  }

  private List<Expr> labels(List<LabelContext> trees) {
    List<Expr> values = new ArrayList<>();
    for (LabelContext tree : trees) {
      Expr value = context.expression(tree.expression());
      String order = tree.ORDER() == null ? null : tree.ORDER().getText();
      values.add(
          order == null
              ? value
              : context.operation(context.span(tree), order, new Membership.Bound(order), value));
    }
    return values;
  }

  private static ExpressionContext result(ValueCaseContext tree) {
    return tree.valueBlock().expression();
  }

  /** A switch whose value is returned, as a statement in which each case returns. */
  Stmt returning(SwitchValueContext tree) {
    Span span = context.span(tree);
    Expr subject = context.expression(tree.expression());
    List<Stmt.Case> cases = new ArrayList<>();
    for (ValueCaseContext each : tree.valueCase()) {
      List<Expr> values = labels(each.label());
      Span at = context.span(each);
      cases.add(
          new Stmt.Case(values, Stmt.block(at, context.functions.exit(at, result(each))), false));
    }
    Stmt otherwise =
        tree.elseCase() == null
            ? noCase(span)
            : context.functions.exit(context.span(tree.elseCase()), tree.elseCase().expression());
    cases.add(new Stmt.Case(List.of(), Stmt.block(otherwise.span(), otherwise), false));
    return deferred(new Stmt.Switch(span, new Label(null, ""), subject, cases));
  }

  private static Stmt noCase(Span span) {
    return new Stmt.Throw(
        span,
        Exprs.construct(
            span, KeyError.class, Exprs.literal(span, "no case of the switch matches")));
  }

  Expr value(SwitchValueContext tree) {
    Span span = context.span(tree);
    Expr value = context.expression(tree.expression());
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
              context.expression(result(each))));
    }
    Expr chain =
        tree.elseCase() == null
            ? Exprs.statement(noCase(span))
            : context.expression(tree.elseCase().expression());
    for (List<Expr> each : cases) {
      chain = Exprs.conditional(span, each.get(0), each.get(1), chain);
    }
    return value instanceof Expr.Read
        ? chain
        : Exprs.sequence(span, List.of(new Stmt.Declare(span, held, value)), chain);
  }
}
