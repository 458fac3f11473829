package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.dialect.lodge.rules.Casts;
import dev.loopwright.dialect.lodge.rules.Containers;
import dev.loopwright.dialect.lodge.rules.Indexing;
import dev.loopwright.dialect.lodge.rules.Operands;
import dev.loopwright.dialect.lodge.rules.Operators;
import dev.loopwright.dialect.lodge.rules.Tuples;
import dev.loopwright.dialect.lodge.rules.Unions;
import dev.loopwright.dialect.lodge.syntax.LodgeLexer;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AccessContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ArrayContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.AssignmentContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.BinaryContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.CallContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ConversionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.CreationContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ElementsContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.EntryContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.GroupContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.IndexContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.LambdaContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ListContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.LiteralContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.NameContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PostfixContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PrefixContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.SubscriptContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TableContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.UnaryContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParserBaseVisitor;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Translates expressions. Nearly each becomes an operation, whose meaning waits for its types. */
final class ExpressionTranslator extends LodgeParserBaseVisitor<Expr> {
  private final Context context;
  private final TypeResolver types;
  private final Operators operators;
  private final Names names;
  private final AssignmentTranslator assignments;
  private final CallTranslator calls;
  private final java.util.function.Function<LambdaContext, Expr> lambdas;

  ExpressionTranslator(Context context, java.util.function.Function<LambdaContext, Expr> lambdas) {
    this.context = context;
    this.lambdas = lambdas;
    types = new TypeResolver(context);
    operators = new Operators(context.classes());
    names = new Names(context);
    assignments = new AssignmentTranslator(context, this);
    calls = new CallTranslator(context, this);
  }

  AssignmentTranslator assignments() {
    return assignments;
  }

  /** The expression, for a variable that takes its type from it. */
  Expr initial(ExpressionContext node) {
    Span span = context.span(node);
    if (Containers.isEmptyLiteral(span.text())) {
      throw new Rejection(
          span,
          "an empty `" + span.text() + "` does not say what it will hold",
          "declare the variable with its type");
    }
    return Exprs.operation(span, "var", Operands::initial, visit(node));
  }

  @Override
  public Expr visitLiteral(LiteralContext node) {
    return Literals.of(context.span(node), node.getStart());
  }

  @Override
  public Expr visitName(NameContext node) {
    return names.read(context.span(node), node.getText());
  }

  @Override
  public Expr visitLambda(LambdaContext node) {
    return lambdas.apply(node);
  }

  @Override
  public Expr visitCall(CallContext node) {
    return calls.call(node);
  }

  @Override
  public Expr visitCreation(CreationContext node) {
    return calls.creation(node);
  }

  @Override
  public Expr visitAccess(AccessContext node) {
    String name = node.NAME().getText();
    return operation(node, name, context.member(name)::read, List.of(visit(node.expression())));
  }

  @Override
  public Expr visitIndex(IndexContext node) {
    SubscriptContext subscript = node.subscript();
    List<Expr> operands = new ArrayList<>(List.of(visit(node.expression())));
    operands.add(
        subscript.from == null ? Exprs.literal(context.span(node), 0) : visit(subscript.from));
    if (subscript.to != null) {
      operands.add(visit(subscript.to));
    }
    Rule rule =
        subscript.COLON() == null
            ? new Indexing(context.classes())::read
            : Unions.distribute("[:]", Indexing::slice);
    return operation(node, "[]", rule, operands);
  }

  @Override
  public Expr visitConversion(ConversionContext node) {
    Rule rule = Casts.to(types.resolve(node.type()), context.classes());
    return operation(node, ":", rule, List.of(visit(node.expression())));
  }

  @Override
  public Expr visitUnary(UnaryContext node) {
    ExpressionContext operand = node.expression();
    Token first = operand.getStart();
    if (node.op.getType() == LodgeLexer.MINUS
        && first.getType() == LodgeLexer.INTEGER
        && first == operand.getStop()) {
      return Literals.integer(context.span(node), first.getText(), true);
    }
    return operators.unary(context.span(node), node.op.getText(), visit(operand));
  }

  @Override
  public Expr visitBinary(BinaryContext node) {
    if (calls.isArgumentName(node)) {
      return visit(node.expression(1));
    }
    Expr left = visit(node.expression(0));
    return operators.binary(context.span(node), node.op.getText(), left, visit(node.expression(1)));
  }

  @Override
  public Expr visitAssignment(AssignmentContext node) {
    return assignments.assignment(node);
  }

  @Override
  public Expr visitPrefix(PrefixContext node) {
    return assignments.step(node, node.expression(), node.op, false);
  }

  @Override
  public Expr visitPostfix(PostfixContext node) {
    boolean isUsed = !(node.getParent() instanceof ExpressionStatementContext);
    return assignments.step(node, node.expression(), node.op, isUsed);
  }

  @Override
  public Expr visitGroup(GroupContext node) {
    List<Expr> values = all(node.elements());
    return node.elements().COMMA().isEmpty()
        ? values.get(0)
        : operation(node, "(,)", Tuples::literal, values);
  }

  @Override
  public Expr visitArray(ArrayContext node) {
    return operation(node, "[]", Containers::array, all(node.elements()));
  }

  @Override
  public Expr visitList(ListContext node) {
    return operation(node, "<>", Containers::list, all(node.elements()));
  }

  @Override
  public Expr visitTable(TableContext node) {
    List<EntryContext> entries = node.entry();
    boolean isSet = entries.isEmpty() || entries.get(0).value == null;
    List<Expr> operands = new ArrayList<>();
    for (EntryContext entry : entries) {
      if (isSet != (entry.value == null)) {
        throw new Rejection(context.span(entry), "either every entry is `key : value`, or none is");
      }
      entry.expression().forEach(part -> operands.add(visit(part)));
    }
    return operation(node, "{}", isSet ? Containers::set : Containers::dictionary, operands);
  }

  private List<Expr> all(@Nullable ElementsContext elements) {
    return elements == null ? List.of() : elements.expression().stream().map(this::visit).toList();
  }

  private Expr operation(ParserRuleContext node, String name, Rule rule, List<Expr> operands) {
    return Exprs.operation(context.span(node), name, rule, operands);
  }
}
