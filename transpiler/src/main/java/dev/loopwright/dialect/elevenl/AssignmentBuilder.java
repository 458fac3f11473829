package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.dialect.elevenl.library.MethodCall;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.rules.Assignments;
import dev.loopwright.dialect.elevenl.rules.FunctionCall;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;

/** Builds assignments to one place. */
final class AssignmentBuilder {
  private final Context context;

  AssignmentBuilder(Context context) {
    this.context = context;
  }

  Expr assignment(AssignmentContext tree) {
    Span span = context.span(tree);
    if (UnpackingBuilder.isUnpacking(tree)) {
      return Exprs.sequence(span, context.unpackings.unpacking(tree), Exprs.nothing(span));
    }
    Expr target = target(tree.expression(0));
    if (tree.CALL_ASSIGN() != null) {
      if (!(tree.expression(1) instanceof CallContext call
          && call.expression() instanceof NameContext name)) {
        throw context.reject(tree.expression(1), Message.METHOD_ASSIGNMENT_NEEDS_CALL);
      }
      return assign(span, target, context.calls.method(span, target, name.getText(), call.items()));
    }
    Expr value = context.expression(tree.expression(1));
    String operator = tree.op.getText().substring(0, tree.op.getText().length() - 1);
    return operator.isEmpty()
        ? assign(span, target, value)
        : update(span, target, operator, value, false);
  }

  Expr step(Span span, ExpressionContext target, String operator, boolean yieldsOld) {
    return update(span, target(target), operator.substring(1), Exprs.literal(span, 1), yieldsOld);
  }

  Expr target(ExpressionContext tree) {
    return ReturnedPlaces.placeOf(context.expression(tree), context.users);
  }

  private Expr update(Span span, Expr target, String operator, Expr operand, boolean yieldsOld) {
    if (!operator.equals("[+]")) {
      noteWrite(span, target);
    }
    return context.operation(
        span, operator + "=", new Assignments(operator, yieldsOld), target, operand);
  }

  Expr assign(Span span, Expr target, Expr value) {
    noteWrite(span, target);

    return target instanceof Expr.Read
        ? Exprs.assign(span, target, value)
        : context.operation(span, "=", new Assignments("", false), target, value);
  }

  void noteWrite(Span span, Expr target) {
    Symbol.Local local = context.names.localOf(target);
    if (local != null) {
      String advice = local.readOnlyAdvice();
      if (advice != null) {
        throw new Rejection(span, Message.READ_ONLY, local.variable().name(), advice);
      }
      local.markAssigned();
    } else if (!(target instanceof Expr.Read) && !(LoweringRule.of(target) instanceof Place)) {
      boolean call =
          LoweringRule.of(target) instanceof FunctionCall
              || LoweringRule.of(target) instanceof MethodCall;
      throw call
          ? new Rejection(target.span(), Message.ASSIGNED_CALL)
          : new Rejection(target.span(), CoreMessage.NOT_ASSIGNABLE);
    }
  }
}
