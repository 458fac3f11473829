package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Variables;
import dev.loopwright.dialect.elevenl.rules.Assignments;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.source.Span;

/** Builds assignments to one place. */
record AssignmentBuilder(
    Context context,
    Variables variables,
    CallBuilder calls,
    UnpackingBuilder unpackings,
    ExpressionBuilder expressions) {

  Expr assignment(AssignmentContext tree) {
    Span span = context.span(tree);
    if (Syntax.isUnpacking(tree)) {
      return Exprs.sequence(span, unpackings.unpacking(tree), Exprs.nothing(span));
    }
    Expr target = expressions.place(tree.expression(0));
    if (tree.CALL_ASSIGN() != null) {
      if (!(tree.expression(1) instanceof CallContext call
          && call.expression() instanceof NameContext name)) {
        throw context.reject(tree.expression(1), Message.METHOD_ASSIGNMENT_NEEDS_CALL);
      }
      return variables.assign(
          span, target, calls.method(span, target, name.getText(), call.items()));
    }
    Expr value = expressions.visit(tree.expression(1));
    String operator = tree.op.getText().substring(0, tree.op.getText().length() - 1);
    return operator.isEmpty()
        ? variables.assign(span, target, value)
        : update(span, target, operator, value, false);
  }

  Expr step(Span span, ExpressionContext target, String operator, boolean yieldsOld) {
    return update(
        span, expressions.place(target), operator.substring(1), Exprs.literal(span, 1), yieldsOld);
  }

  private Expr update(Span span, Expr target, String operator, Expr operand, boolean yieldsOld) {
    if (!operator.equals("[+]")) {
      variables.noteWrite(span, target);
    }
    return context.operation(
        span, operator + "=", new Assignments(operator, yieldsOld), target, operand);
  }
}
