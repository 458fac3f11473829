package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Stmt;
import dev.loopwright.dialect.elevenl.expressions.ExpressionBuilder;
import dev.loopwright.dialect.elevenl.expressions.SwitchValues;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockValueContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ReturnStatementContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SwitchValueContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ValueCaseContext;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Builds the statements that leave a function. */
record ReturnBuilder(Context context, ExpressionBuilder expressions) {
  Stmt exit(ReturnStatementContext tree) {
    Span span = context.span(tree);
    if (tree.expression() != null) {
      return exit(span, tree.expression());
    }
    return context.scope().find(Frame.RESULT) instanceof Symbol.Local result
        ? new Stmt.Return(span, result.read(span))
        : new Stmt.Return(span, null);
  }

  Stmt exit(Span span, ExpressionContext value) {
    if (context.frame() == context.top) {
      Expr status = context.builtIn(span, "exit", List.of(expressions.visit(value)), List.of(""));
      return Stmt.evaluate(status);
    } else if (value instanceof BlockValueContext block) {
      return exit(span, block.valueBlock().expression());
    }
    return value instanceof SwitchValueContext choice
        ? returning(choice)
        : exit(span, expressions.visit(value));
  }

  private Stmt exit(Span span, Expr value) {
    ExpressionContext type = context.frame().lateResult;
    return new Stmt.Return(
        span, type == null ? value : expressions.typeValues().converted(type, value));
  }

  /** A switch whose value is returned, as a statement in which each case returns. */
  private Stmt returning(SwitchValueContext tree) {
    Span span = context.span(tree);
    Expr subject = expressions.visit(tree.expression());
    List<Stmt.Case> cases = new ArrayList<>();
    for (ValueCaseContext each : tree.valueCase()) {
      List<Expr> values = expressions.switches().labels(each.label());
      Span at = context.span(each);
      cases.add(
          new Stmt.Case(values, Stmt.block(at, exit(at, each.valueBlock().expression())), false));
    }
    Stmt otherwise =
        tree.elseCase() == null
            ? SwitchValues.noCase(span)
            : exit(context.span(tree.elseCase()), tree.elseCase().expression());
    cases.add(new Stmt.Case(List.of(), Stmt.block(otherwise.span(), otherwise), false));
    return expressions
        .switches()
        .deferred(new Stmt.Switch(span, new Label(null, ""), subject, cases));
  }
}
