package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Types;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Repeatable;
import dev.loopwright.dialect.elevenl.resolving.ReturnedPlaces;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.Coalescing;
import dev.loopwright.dialect.elevenl.rules.Comparisons;
import dev.loopwright.dialect.elevenl.rules.Concatenation;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Membership;
import dev.loopwright.dialect.elevenl.rules.Prefix;
import dev.loopwright.dialect.elevenl.rules.RangeForm;
import dev.loopwright.dialect.elevenl.syntax.ElevenlLexer;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BinaryContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BracketsContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LiteralContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PostfixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PrefixContext;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Builds the prefix, postfix and binary operators. */
record OperatorBuilder(
    Context context,
    AssignmentBuilder assignments,
    TypeUses typeUses,
    ExpressionBuilder expressions) {

  Expr prefix(PrefixContext tree) {
    Span span = context.span(tree);
    String operator = tree.op.getText();
    if (tree.STEP() != null) {
      return assignments.step(span, tree.expression(), operator, false);
    } else if (operator.equals("-")
        && tree.expression() instanceof LiteralContext number
        && number.NUMBER() != null) {
      return Literals.number(span, true, context.int64);
    }
    Expr operand = expressions.visit(tree.expression());
    if (tree.NOT() != null) {
      return Exprs.unary(span, Operator.NOT, truth(operand));
    } else if (tree.REFERENCE() != null) {
      return ReturnedPlaces.placeOf(operand, context.users);
    } else if (tree.expression() instanceof BracketsContext) {
      // A minus before an array only fixes its length.
      return operand;
    }
    String symbol = tree.BIT_NOT() != null ? "~" : operator;
    return context.operation(span, symbol, new Prefix(symbol), operand);
  }

  private Expr truth(Expr value) {
    boolean known = LoweringRule.of(value) instanceof Comparisons || value instanceof Expr.Binary;
    return known
        ? value
        : context.operation(
            value.span(),
            "condition",
            code -> code.convert(code.site().operand(0), Types.BOOL),
            value);
  }

  Expr postfix(PostfixContext tree) {
    Span span = context.span(tree);
    return switch (tree.op.getType()) {
      case ElevenlLexer.STEP -> assignments.step(span, tree.expression(), tree.op.getText(), true);
      case ElevenlLexer.NON_NULL ->
          context.operation(span, "!", new Coalescing(), expressions.visit(tree.expression()));
      case ElevenlLexer.OPEN_RANGE ->
          context.operation(
              span,
              "range",
              new RangeForm(false, RangeForm.End.NONE, false),
              expressions.visit(tree.expression()));
      default -> throw context.reject(tree, Message.TYPE_AS_VALUE, span.text());
    };
  }

  Expr binary(BinaryContext tree) {
    Span span = context.span(tree);
    String operator = tree.op.getText();
    int kind = tree.op.getType();
    if (kind == ElevenlLexer.CONCATENATION) {
      return context.operation(span, "‘’", new Concatenation(), chain(tree));
    } else if (Syntax.sample(tree.expression(0)) != null) {
      return typeUses.test(tree);
    } else if (operator.equals("==")) {
      return context.operation(span, operator, new Comparisons(operator), chain(tree));
    }
    Expr left = expressions.visit(tree.expression(0));
    Expr right = expressions.visit(tree.expression(1));
    return switch (kind) {
      case ElevenlLexer.AND -> Exprs.binary(span, Operator.AND, truth(left), truth(right));
      case ElevenlLexer.OR -> Exprs.binary(span, Operator.OR, truth(left), truth(right));
      case ElevenlLexer.EQUALITY, ElevenlLexer.ORDER ->
          context.operation(span, operator, new Comparisons(operator), left, right);
      case ElevenlLexer.IN -> context.operation(span, operator, new Membership(false), left, right);
      case ElevenlLexer.NOT_IN ->
          Exprs.not(context.operation(span, operator, new Membership(false), left, right));
      case ElevenlLexer.QUESTION ->
          context.operation(span, operator, new Coalescing(), left, right);
      case ElevenlLexer.RANGE -> range(span, operator, left, right);
      default ->
          context.operation(
              span,
              operator,
              new Arithmetic(operator, tree.expression().stream().anyMatch(Syntax::isInteger)),
              left,
              right);
    };
  }

  /** The operands of a run of one operator. */
  private List<Expr> chain(BinaryContext tree) {
    ArrayDeque<ExpressionContext> operands = new ArrayDeque<>();
    ExpressionContext rest = tree;
    while (rest instanceof BinaryContext link
        && link.op.getType() == tree.op.getType()
        && (link.CONCATENATION() != null || link.op.getText().equals(tree.op.getText()))) {
      operands.push(link.expression(1));
      rest = link.expression(0);
    }
    operands.push(rest);
    List<Expr> values = new ArrayList<>();
    operands.forEach(operand -> values.add(expressions.visit(operand)));
    return values;
  }

  private Expr range(Span span, String operator, Expr start, Expr end) {
    RangeForm.End kind = operator.endsWith(".") ? RangeForm.End.INCLUDED : RangeForm.End.EXCLUDED;
    RangeForm form = new RangeForm(operator.startsWith("<"), kind, false);
    if (!operator.equals(".+")) {
      return context.operation(span, "range", form, start, end);
    }
    return Repeatable.is(start)
        ? context.operation(
            span,
            "range",
            form,
            start,
            context.operation(span, "+", new Arithmetic("+", false), start, end))
        : context.operation(
            span, "range", new RangeForm(false, RangeForm.End.AT_LENGTH, false), start, end);
  }
}
