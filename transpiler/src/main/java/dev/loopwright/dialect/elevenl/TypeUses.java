package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.UserType;
import dev.loopwright.dialect.elevenl.rules.Calling;
import dev.loopwright.dialect.elevenl.rules.Enums;
import dev.loopwright.dialect.elevenl.rules.TypeTest;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BinaryContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FunctionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemsContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.KeywordContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SimpleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.StatementContext;
import dev.loopwright.frontend.calls.Signature;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds what expressions do with the program's types: make objects, reach the base, test. */
final class TypeUses {

  private final Context context;

  TypeUses(Context context) {
    this.context = context;
  }

  Expr construct(Span span, UserType type, ItemsContext items) {
    context.destructors.checkCreation(type, items.getParent());
    Signature unfinished = type.unfinishedMethod();
    if (unfinished != null) {
      throw new Rejection(
          span, Message.ABSTRACT_INSTANCE, type.declaration().name(), unfinished.name());
    } else if (!type.isEnum()) {
      return context.calls.signature(span, type.constructor(items.item().size()), items);
    } else if (items.item().size() != 1) {
      throw new Rejection(span, Message.ENUM_FROM_NUMBER);
    }
    return context.operation(
        span,
        type.declaration().name(),
        code -> Enums.fromNumber(code, type, code.operand(0)),
        context.calls.arguments(items));
  }

  static boolean isBaseCall(CallContext tree) {
    ExpressionContext callee =
        tree.expression() instanceof MemberContext member ? member.expression() : tree.expression();
    return callee instanceof KeywordContext keyword && keyword.BASE() != null;
  }

  static boolean isBaseConstructorCall(CallContext tree) {
    return isBaseCall(tree)
        && !(tree.expression() instanceof MemberContext member
            && !member.NAME().getText().equals("__init__"));
  }

  /** The first statement of a block that is not a remark, if there is one. */
  static @Nullable StatementContext firstStatement(BlockContext block) {
    return block.statements().statement().stream()
        .filter(each -> !FieldSyntax.isRemark(each))
        .findFirst()
        .orElse(null);
  }

  private static boolean opensConstructor(CallContext call) {
    return call.getParent() instanceof SimpleContext statement
        && statement.getParent().getParent() instanceof BlockContext block
        && block.getParent() instanceof FunctionContext function
        && function.functionName() == null
        && firstStatement(block) == statement;
  }

  /** {@code T.base(…)} or {@code T.base.method(…)}. */
  Expr baseCall(CallContext tree) {
    Span span = context.span(tree);
    if (isBaseConstructorCall(tree) && !opensConstructor(tree)) {
      throw context.reject(tree, Message.LATE_BASE_CONSTRUCTOR);
    }
    UserType base = context.frame().self == null ? null : context.frame().self.base();
    int count = tree.items().item().size();
    Signature signature =
        base == null
            ? null
            : isBaseConstructorCall(tree)
                ? base.constructor(count)
                : base.method(tree.expression().getStop().getText(), count);
    if (signature == null) {
      throw context.reject(tree.expression(), Message.NO_BASE_METHOD);
    }
    List<Expr> arguments = context.calls.arguments(tree.items());
    List<String> labels = context.calls.labels(tree.items());

    return context.operation(
        span,
        "T.base",
        code ->
            Calling.of(signature, code, Exprs.superOf(span), code.site().untypedFrom(0), labels),
        arguments);
  }

  /** {@code T(value) == Type}, or with {@code >=} also a type derived from it. */
  Expr test(BinaryContext tree) {
    Span span = context.span(tree);
    String operator = tree.op.getText();
    if (!Set.of("==", "!=", ">=").contains(operator)) {
      throw context.reject(tree, Message.TYPE_COMPARISON);
    }
    Type wanted = context.typeReader().read(tree.expression(1));
    Expr value = context.expression(Objects.requireNonNull(TypeReader.sample(tree.expression(0))));
    Expr test =
        context.operation(span, operator, new TypeTest(wanted, !operator.equals(">=")), value);
    return operator.equals("!=") ? Exprs.not(test) : test;
  }

  /** {@code Type?(value)}: the value if it has that type, and otherwise N. */
  Expr castOrNull(Span span, ExpressionContext typeTree, List<Expr> arguments) {
    Type wanted = context.typeReader().read(typeTree);
    if (arguments.size() != 1) {
      throw new Rejection(span, Message.NULLABLE_ARGUMENTS, typeTree.getText());
    }
    return context.operation(
        span, "?", code -> TypeTest.castOrNull(code, code.site().operand(0), wanted), arguments);
  }
}
