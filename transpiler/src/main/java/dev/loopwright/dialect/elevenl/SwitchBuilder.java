package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.elevenl.expressions.ExpressionBuilder;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LabelsContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SwitchJumpContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SwitchStatementContext;
import java.util.ArrayList;
import java.util.List;

/** Builds {@code S}, as a statement. */
record SwitchBuilder(Context context, ExpressionBuilder expressions, StatementBuilder statements) {

  Stmt statement(SwitchStatementContext tree) {
    Label label = new Label(null, "");
    Expr subject = expressions.visit(tree.expression());
    List<Stmt.Case> cases = new ArrayList<>();
    List<BlockContext> blocks = tree.block();
    context.frame().switches.push(label);
    try {
      for (LabelsContext labels : tree.labels()) {
        BlockContext block = blocks.get(cases.size());
        List<Expr> values = expressions.switches().labels(labels.label());
        List<StatementContext> trees = block.statements().statement();
        boolean falls =
            !trees.isEmpty()
                && trees.get(trees.size() - 1) instanceof SwitchJumpContext jump
                && !isBreak(jump);
        List<StatementContext> body = falls ? trees.subList(0, trees.size() - 1) : trees;
        cases.add(
            new Stmt.Case(values, context.inScope(() -> statements.body(block, body)), falls));
      }
    } finally {
      context.frame().switches.pop();
    }
    return expressions
        .switches()
        .deferred(new Stmt.Switch(context.span(tree), label, subject, cases));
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
}
