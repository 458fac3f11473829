package dev.loopwright.dialect.elevenl.expressions;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.library.Limits;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Frame;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Mortals;
import dev.loopwright.dialect.elevenl.resolving.Names;
import dev.loopwright.dialect.elevenl.resolving.Repeatable;
import dev.loopwright.dialect.elevenl.resolving.ReturnedPlaces;
import dev.loopwright.dialect.elevenl.resolving.Variables;
import dev.loopwright.dialect.elevenl.rules.ArrayLiteral;
import dev.loopwright.dialect.elevenl.rules.Concatenation;
import dev.loopwright.dialect.elevenl.rules.DictLiteral;
import dev.loopwright.dialect.elevenl.rules.Enums;
import dev.loopwright.dialect.elevenl.rules.Index;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.rules.Texts;
import dev.loopwright.dialect.elevenl.rules.TupleLiteral;
import dev.loopwright.dialect.elevenl.syntax.ElevenlLexer;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.AssignmentContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BinaryContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BlockValueContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.BracketsContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.CallContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ExpressionContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FormatPartContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.FormatStringContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.IfValueContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ImplicitContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.IndexContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ItemsContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.KeywordContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LambdaContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LiteralContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.LoopMemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.MemberContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ModuleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.NameContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ParenthesesContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PostfixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.PrefixContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.SwitchValueContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.WithContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParserBaseVisitor;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Builds the untyped tree of an expression. */
public final class ExpressionBuilder extends ElevenlParserBaseVisitor<Expr> {

  private final Context context;
  private final Names names;
  private final NameValues nameValues;
  private final TypeValues typeValues;
  private final LambdaBuilder lambdas;
  private final CallBuilder calls;
  private final UnpackingBuilder unpackings;
  private final AssignmentBuilder assignments;
  private final OperatorBuilder operators;
  private final SwitchValues switches;

  /** What {@code (len)} is the length of, innermost first. */
  private final ArrayDeque<Expr> measured = new ArrayDeque<>();

  public ExpressionBuilder(
      Context context, Names names, Variables variables, Mortals mortals, TypeValues typeValues) {
    this.context = context;
    this.names = names;
    this.typeValues = typeValues;
    nameValues = new NameValues(context, names, new FunctionValues(context));
    lambdas = new LambdaBuilder(context, variables, this);
    ArgumentBuilder arguments = new ArgumentBuilder(context, lambdas);
    TypeUses typeUses = new TypeUses(context, mortals, arguments, this);
    calls = new CallBuilder(context, names, variables, arguments, typeUses, this);
    unpackings = new UnpackingBuilder(context, variables, this);
    assignments = new AssignmentBuilder(context, variables, calls, unpackings, this);
    operators = new OperatorBuilder(context, assignments, typeUses, this);
    switches = new SwitchValues(context, this);
  }

  public TypeValues typeValues() {
    return typeValues;
  }

  public LambdaBuilder lambdas() {
    return lambdas;
  }

  public UnpackingBuilder unpackings() {
    return unpackings;
  }

  public SwitchValues switches() {
    return switches;
  }

  @Override
  public Expr visitLiteral(LiteralContext tree) {
    Span span = context.span(tree);
    return switch (tree.op.getType()) {
      case ElevenlLexer.NUMBER -> Literals.number(span, false, context.int64);
      case ElevenlLexer.STRING -> Exprs.literal(span, Literals.string(span));
      case ElevenlLexer.BOOL -> Exprs.literal(span, span.text().startsWith("1"));
      default -> Exprs.nullValue(span);
    };
  }

  @Override
  public Expr visitFormatString(FormatStringContext tree) {
    Span span = context.span(tree);
    List<Expr> parts = new ArrayList<>();
    for (FormatPartContext part : tree.formatPart()) {
      if (part.FORMAT_TEXT() != null) {
        String text = Literals.formatText(context.span(part), span.text().startsWith("f:\""));
        parts.add(Exprs.literal(span, text));
        continue;
      }
      // Aligning to the right is the default.
      String spec = context.span(part.FORMAT_SPEC()).text().replace(">", "");
      Expr value = visit(part.expression());
      Lowering laidOut =
          code ->
              Texts.format(code, code.literal(Literals.formatField(spec)), code.site().operands());
      parts.add(
          spec.isEmpty() ? value : context.operation(context.span(part), "f:", laidOut, value));
    }
    return context.operation(span, "f:", new Concatenation(), parts);
  }

  @Override
  public Expr visitName(NameContext tree) {
    return nameValues.value(tree);
  }

  @Override
  public Expr visitImplicit(ImplicitContext tree) {
    return tree.DOT() != null ? names.self(tree) : lambdas.implicitParameter(tree);
  }

  @Override
  public Expr visitKeyword(KeywordContext tree) {
    if (tree.RESULT() != null
        && context.scope().find(Frame.RESULT) instanceof Symbol.Local result) {
      return result.read(context.span(tree));
    }
    throw context.reject(tree, Message.UNSUPPORTED_HERE, tree.getText());
  }

  @Override
  public Expr visitMember(MemberContext tree) {
    Span span = context.span(tree);
    String name = tree.NAME().getText();
    Symbol symbol = names.find(tree);
    if (symbol != null) {
      return nameValues.value(tree, symbol);
    }
    Symbol owner = names.find(tree.expression());
    if (owner instanceof Symbol.Defined defined) {
      Expr constant = Enums.constant(span, defined.type(), name);
      if (constant == null) {
        throw context
            .reject(tree, Message.NO_STATIC_MEMBER, tree.expression().getText(), name)
            .suggesting(
                name,
                defined.type().isEnum()
                    ? defined.type().memberNames()
                    : defined.type().statics().visibleNames());
      }
      return constant;
    }
    if (Syntax.sample(tree.expression()) != null) {
      return typeValues.withType(
          tree.expression(), List.of(), type -> code -> Limits.of(code, type, name));
    }
    boolean plainName = owner == null && tree.expression() instanceof NameContext;
    Type type = plainName ? context.typeNames.named(tree.expression().getText()) : null;
    return type != null
        ? context.operation(span, name, code -> Limits.of(code, type, name))
        : context.member(span, visit(tree.expression()), name);
  }

  @Override
  public Expr visitIndex(IndexContext tree) {
    if (tree.items().item().size() != 1) {
      throw context.reject(tree, Message.SUBSCRIPT_COUNT);
    }
    Span span = context.span(tree);
    Index index = new Index(tree.FROM_END() != null);
    return measuring(
        visit(tree.expression()),
        tree.items(),
        container ->
            context.operation(
                span, "[]", index, container, visit(tree.items().item(0).expression())));
  }

  /** Builds something in whose arguments {@code (len)} is the length of a container. */
  Expr measuring(Expr container, ItemsContext arguments, UnaryOperator<Expr> build) {
    Span span = container.span();
    boolean repeatable = Repeatable.is(container);
    Variable held =
        repeatable || !mentionsLength(arguments) ? null : Variable.inferred(span, "whole");
    measured.push(held == null ? container : Exprs.read(span, held));
    try {
      Expr result = build.apply(measured.getFirst());
      return held == null
          ? result
          : Exprs.sequence(span, List.of(new Stmt.Declare(span, held, container)), result);
    } finally {
      measured.pop();
    }
  }

  private boolean mentionsLength(ItemsContext arguments) {
    return context.span(arguments).text().contains("(len)");
  }

  @Override
  public Expr visitParentheses(ParenthesesContext tree) {
    Span span = context.span(tree);
    List<ItemContext> items = tree.items().item();
    if (items.size() == 1 && tree.items().trailing == null) {
      boolean length = !measured.isEmpty() && span.text().equals("(len)");
      return length ? context.member(span, measured.getFirst(), "len") : item(items.get(0));
    }
    List<String> labels = new ArrayList<>();
    items.stream()
        .filter(item -> item.LABEL() != null)
        .forEach(item -> labels.add(Syntax.label(item)));
    if (!labels.isEmpty() && labels.size() != items.size()) {
      throw context.reject(tree, Message.PARTLY_NAMED_TUPLE);
    }
    return context.operation(
        span, "tuple", new TupleLiteral(labels), items.stream().map(this::item).toList());
  }

  public Expr item(ItemContext tree) {
    if (tree.VAR() != null && Syntax.declaredInCondition(tree) == null) {
      throw context.reject(tree, Message.DECLARATION_IN_EXPRESSION);
    } else if (tree.NAME() != null) {
      throw new Rejection(
          context.span(tree.NAME()), Message.MISSING_OPERATOR, tree.NAME().getText());
    }
    return visit(tree.expression());
  }

  @Override
  public Expr visitBrackets(BracketsContext tree) {
    List<ItemContext> items = tree.items().item();
    if (items.isEmpty() || !(items.get(0).expression() instanceof AssignmentContext)) {
      return context.operation(
          context.span(tree), "array", new ArrayLiteral(), items.stream().map(this::item).toList());
    }
    List<Expr> operands = new ArrayList<>();
    for (ItemContext item : items) {
      if (!(item.expression() instanceof AssignmentContext pair) || pair.ASSIGN() == null) {
        throw context.reject(item, Message.ENTRY_EXPECTED);
      }
      pair.expression().forEach(side -> operands.add(visit(side)));
    }
    return context.operation(context.span(tree), "dictionary", new DictLiteral(), operands);
  }

  @Override
  public Expr visitPrefix(PrefixContext tree) {
    return operators.prefix(tree);
  }

  @Override
  public Expr visitPostfix(PostfixContext tree) {
    return operators.postfix(tree);
  }

  @Override
  public Expr visitBinary(BinaryContext tree) {
    return operators.binary(tree);
  }

  @Override
  public Expr visitIfValue(IfValueContext tree) {
    Expr condition = visit(tree.expression(0));
    Expr then = visit(tree.valueBlock().expression());
    return Exprs.conditional(context.span(tree), condition, then, visit(tree.expression(1)));
  }

  @Override
  public Expr visitWith(WithContext tree) {
    Span span = context.span(tree);
    List<Stmt> before = new ArrayList<>();
    Expr value =
        names.withSubject(
            visit(tree.expression()), before, () -> visit(tree.valueBlock().expression()));
    return Exprs.sequence(span, before, value);
  }

  @Override
  public Expr visitBlockValue(BlockValueContext tree) {
    return visit(tree.valueBlock().expression());
  }

  @Override
  public Expr visitSwitchValue(SwitchValueContext tree) {
    return switches.value(tree);
  }

  @Override
  public Expr visitAssignment(AssignmentContext tree) {
    return assignments.assignment(tree);
  }

  @Override
  public Expr visitLambda(LambdaContext tree) {
    return lambdas.lambda(tree);
  }

  @Override
  public Expr visitCall(CallContext tree) {
    return calls.call(tree);
  }

  @Override
  public Expr visitModule(ModuleContext tree) {
    Symbol symbol = names.find(tree);
    if (symbol instanceof Symbol.Named function && tree.items() != null) {
      return calls.arguments().passTo(context.span(tree), function.signature(), tree.items());
    }
    return symbol == null ? calls.module(tree, tree.items()) : nameValues.value(tree, symbol);
  }

  @Override
  public Expr visitLoopMember(LoopMemberContext tree) {
    return new LoopMembers(context).member(tree);
  }

  /** After an error the name is still declared, so that its uses are not reported as well. */
  public Expr valueOrPlaceholder(ExpressionContext tree) {
    try {
      return visit(tree);
    } catch (Rejection rejection) {
      context.problems.add(rejection.problem());
      return Exprs.nullValue(context.span(tree));
    }
  }

  /** What is to be assigned. */
  Expr place(ExpressionContext tree) {
    return ReturnedPlaces.placeOf(visit(tree), context.users);
  }
}
