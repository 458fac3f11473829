package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Mortals;
import dev.loopwright.dialect.elevenl.resolving.TypeReader;
import dev.loopwright.dialect.elevenl.rules.Calling;
import dev.loopwright.dialect.elevenl.rules.Enums;
import dev.loopwright.dialect.elevenl.rules.TypeTest;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BinaryContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemsContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Builds what expressions do with the program's types: make objects, reach the base, test. */
record TypeUses(
    Context context, Mortals mortals, ArgumentBuilder arguments, ExpressionBuilder expressions) {

  Expr construct(Span span, UserType type, ItemsContext items) {
    mortals.checkCreation(type, items.getParent());
    Signature unfinished = type.unfinishedMethod();
    if (unfinished != null) {
      throw new Rejection(
          span, Message.ABSTRACT_INSTANCE, type.declaration().name(), unfinished.name());
    } else if (!type.isEnum()) {
      return arguments.passTo(span, type.constructor(items.item().size()), items);
    } else if (items.item().size() != 1) {
      throw new Rejection(span, Message.ENUM_FROM_NUMBER);
    }
    return context.operation(
        span,
        type.declaration().name(),
        code -> Enums.fromNumber(code, type, code.operand(0)),
        arguments.values(items));
  }

  private static boolean opensConstructor(CallContext call) {
    return call.getParent() instanceof SimpleContext statement
        && statement.getParent().getParent() instanceof BlockContext block
        && block.getParent() instanceof FunctionContext function
        && function.functionName() == null
        && Syntax.firstStatement(block) == statement;
  }

  /** {@code T.base(…)} or {@code T.base.method(…)}. */
  Expr baseCall(CallContext tree) {
    Span span = context.span(tree);
    if (Syntax.isBaseConstructorCall(tree) && !opensConstructor(tree)) {
      throw context.reject(tree, Message.LATE_BASE_CONSTRUCTOR);
    }
    UserType base = context.frame().self == null ? null : context.frame().self.base();
    int count = tree.items().item().size();
    Signature signature =
        base == null
            ? null
            : Syntax.isBaseConstructorCall(tree)
                ? base.constructor(count)
                : base.method(tree.expression().getStop().getText(), count);
    if (signature == null) {
      throw context.reject(tree.expression(), Message.NO_BASE_METHOD);
    }
    List<Expr> values = arguments.values(tree.items());
    List<String> labels = arguments.labels(tree.items());

    return context.operation(
        span,
        "T.base",
        code ->
            Calling.of(signature, code, Exprs.superOf(span), code.site().untypedFrom(0), labels),
        values);
  }

  /** {@code T(value) == Type}, or with {@code >=} also a type derived from it. */
  Expr test(BinaryContext tree) {
    Span span = context.span(tree);
    String operator = tree.op.getText();
    if (!Set.of("==", "!=", ">=").contains(operator)) {
      throw context.reject(tree, Message.TYPE_COMPARISON);
    }
    Type wanted = TypeReader.at(context).read(tree.expression(1));
    Expr value = expressions.visit(Objects.requireNonNull(Syntax.sample(tree.expression(0))));
    Expr test =
        context.operation(span, operator, new TypeTest(wanted, !operator.equals(">=")), value);
    return operator.equals("!=") ? Exprs.not(test) : test;
  }

  /** {@code Type?(value)}: the value if it has that type, and otherwise N. */
  Expr castOrNull(Span span, ExpressionContext typeTree, List<Expr> values) {
    Type wanted = TypeReader.at(context).read(typeTree);
    if (values.size() != 1) {
      throw new Rejection(span, Message.NULLABLE_ARGUMENTS, typeTree.getText());
    }
    return context.operation(
        span, "?", code -> TypeTest.castOrNull(code, code.site().operand(0), wanted), values);
  }
}
