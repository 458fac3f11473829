package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Syntax;
import dev.loopwright.dialect.lodge.model.Types;
import dev.loopwright.dialect.lodge.rules.Casts;
import dev.loopwright.dialect.lodge.rules.Containers;
import dev.loopwright.dialect.lodge.rules.Fallbacks;
import dev.loopwright.dialect.lodge.rules.Indexing;
import dev.loopwright.dialect.lodge.rules.Iteration;
import dev.loopwright.dialect.lodge.rules.Operands;
import dev.loopwright.dialect.lodge.rules.Operators;
import dev.loopwright.dialect.lodge.rules.Ranges;
import dev.loopwright.dialect.lodge.rules.Texts;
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
import dev.loopwright.dialect.lodge.syntax.LodgeParser.DeclarationContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.DeclarationValueContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ElementsContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.EntryContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ExpressionStatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FallbackContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FormatContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.FormatFieldContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.GroupContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.IndexContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.LambdaContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ListContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.LiteralContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.NameContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PostfixContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PrefixContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.PropagationContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.RangeContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.StatementContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.StatementValueContext;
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
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Translates expressions. Nearly each becomes an operation, whose meaning waits for its types. */
final class ExpressionTranslator extends LodgeParserBaseVisitor<Expr> {
  /** The expressions that are made of statements. */
  interface Statements {
    Expr lambda(LambdaContext node);

    Expr value(StatementContext node);

    Expr declaration(DeclarationContext node);
  }

  private final Context context;
  private final TypeResolver types;
  private final Operators operators;
  private final Names names;
  private final AssignmentTranslator assignments;
  private final CallTranslator calls;
  private final Statements statements;

  ExpressionTranslator(Context context, Statements statements) {
    this.context = context;
    this.statements = statements;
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
      throw new Rejection(span, Message.UNTYPED_EMPTY_LITERAL, span.text());
    }
    return Exprs.operation(span, "var", Operands::initial, visit(node));
  }

  @Override
  public Expr visitLiteral(LiteralContext node) {
    return Literals.of(context.span(node), node.getStart(), context.classes().syntax());
  }

  @Override
  public Expr visitName(NameContext node) {
    return names.read(context.span(node), node.getText());
  }

  @Override
  public Expr visitLambda(LambdaContext node) {
    return statements.lambda(node);
  }

  @Override
  public Expr visitCall(CallContext node) {
    return widened(calls.call(node));
  }

  @Override
  public Expr visitCreation(CreationContext node) {
    return calls.creation(node);
  }

  @Override
  public Expr visitAccess(AccessContext node) {
    String name = node.NAME().getText();
    if (new TypePaths(context).find(node.expression()) instanceof TypeSymbol.OfEnum values) {
      Expr value = values.value(context.span(node.NAME()));
      return values.classes().isEmpty() || node.getParent() instanceof AccessContext
          ? value
          : Exprs.cast(value, values.type());
    }
    return operation(node, name, context.member(name)::read, List.of(visit(node.expression())));
  }

  @Override
  public Expr visitIndex(IndexContext node) {
    Indexing indexing = new Indexing(context.classes());
    Rule rule =
        node.subscript().COLON().isEmpty()
            ? indexing::read
            : Unions.distribute("[:]", indexing::anySlice);
    return widened(operation(node, "[]", rule, indexed(node)));
  }

  /** The container, and the index or the bounds. */
  List<Expr> indexed(IndexContext node) {
    SubscriptContext subscript = node.subscript();
    List<Expr> operands = new ArrayList<>(List.of(visit(node.expression())));
    operands.add(
        subscript.from == null ? Exprs.literal(context.span(node), 0) : visit(subscript.from));
    if (subscript.to != null) {
      operands.add(visit(subscript.to));
    }
    if (subscript.by != null) {
      operands.addAll(
          subscript.to == null ? List.of(Exprs.nullValue(context.span(node))) : List.of());
      operands.add(visit(subscript.by));
    }
    return operands;
  }

  private Expr widened(Expr value) {
    return context.usesBraces()
        ? Exprs.operation(value.span(), "value", Texts::widened, value)
        : value;
  }

  @Override
  public Expr visitStatementValue(StatementValueContext node) {
    return statements.value(node.statement());
  }

  @Override
  public Expr visitDeclarationValue(DeclarationValueContext node) {
    return statements.declaration(node.declaration());
  }

  @Override
  public Expr visitFormat(FormatContext node) {
    List<Expr> parts = new ArrayList<>();
    for (ParseTree part : node.children.subList(1, node.getChildCount() - 1)) {
      if (part instanceof FormatFieldContext field) {
        parts.add(visit(field.expression()));
      } else if (part instanceof TerminalNode text && !text.getText().isEmpty()) {
        parts.add(Literals.of(context.span(text), text.getSymbol(), Syntax.BRACES));
      }
    }
    return operation(node, "f", Texts.format(context.classes().syntax()), parts);
  }

  @Override
  public Expr visitRange(RangeContext node) {
    Expr range = operation(node, "range", Ranges::generator, bounds(node));
    if (node.SQUARE_CLOSE() != null && node.subscript().to == null) {
      throw new Rejection(range.span(), Message.ENDLESS_LIST);
    }
    return node.SQUARE_CLOSE() == null
        ? range
        : operation(node, "range", Iteration.listOfRange(context.classes()), List.of(range));
  }

  /** The start and the step, and the stop if there is one. */
  List<Expr> bounds(RangeContext node) {
    SubscriptContext range = node.subscript();
    Span span = context.span(node);
    if (range.COLON().isEmpty()) {
      throw new Rejection(span, Message.RANGE_WITHOUT_COLON);
    }
    List<Expr> bounds =
        new ArrayList<>(List.of(range.from == null ? Exprs.literal(span, 0L) : visit(range.from)));
    if (range.to != null) {
      bounds.add(visit(range.to));
    }
    bounds.add(1, range.by == null ? Exprs.literal(span, 1L) : visit(range.by));
    return bounds;
  }

  @Override
  public Expr visitFallback(FallbackContext node) {
    Fallbacks rules =
        new Fallbacks(
            context.classes(),
            node.op.getText().equals("?") ? Types.NONE : types.error(context.span(node)));
    return operation(
        node,
        node.op.getText(),
        rules::replace,
        List.of(visit(node.expression(0)), visit(node.expression(1))));
  }

  @Override
  public Expr visitPropagation(PropagationContext node) {
    Type error = types.error(context.span(node));
    if (!Types.members(context.frame().result()).contains(error)) {
      throw new Rejection(context.span(node.BANG()), Message.PROPAGATION_WITHOUT_ERROR);
    }
    return operation(
        node,
        "!",
        new Fallbacks(context.classes(), error)::propagate,
        List.of(visit(node.expression())));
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
      return Literals.integer(
          context.span(node), first.getText(), true, context.classes().syntax());
    }
    Expr result = operators.unary(context.span(node), node.op.getText(), visit(operand));
    return node.HASH() == null ? result : widened(result);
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
    boolean isUsed =
        !(node.getParent() instanceof ExpressionStatementContext) || context.place().tail() != null;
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
    return operation(node, "<>", Containers.list(context.classes()), all(node.elements()));
  }

  @Override
  public Expr visitTable(TableContext node) {
    List<EntryContext> entries = node.entry();
    boolean isSet = entries.isEmpty() || entries.get(0).value == null;
    List<Expr> operands = new ArrayList<>();
    for (EntryContext entry : entries) {
      if (isSet != (entry.value == null)) {
        throw new Rejection(context.span(entry), Message.MIXED_ENTRIES);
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
