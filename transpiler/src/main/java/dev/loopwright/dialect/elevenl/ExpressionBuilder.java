package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Trees;
import dev.loopwright.ast.Type;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.elevenl.library.Limits;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.rules.Arithmetic;
import dev.loopwright.dialect.elevenl.rules.ArrayLiteral;
import dev.loopwright.dialect.elevenl.rules.Concatenation;
import dev.loopwright.dialect.elevenl.rules.DictLiteral;
import dev.loopwright.dialect.elevenl.rules.Enums;
import dev.loopwright.dialect.elevenl.rules.Index;
import dev.loopwright.dialect.elevenl.rules.Lowering;
import dev.loopwright.dialect.elevenl.rules.LoweringRule;
import dev.loopwright.dialect.elevenl.rules.Member;
import dev.loopwright.dialect.elevenl.rules.Place;
import dev.loopwright.dialect.elevenl.rules.Texts;
import dev.loopwright.dialect.elevenl.rules.TupleLiteral;
import dev.loopwright.dialect.elevenl.rules.Widening;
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
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Builds the untyped tree of an expression. */
final class ExpressionBuilder extends ElevenlParserBaseVisitor<Expr> {
  private static final Pattern INTEGER = Pattern.compile("[\\d']+L?");

  private final Context context;

  /** What {@code (len)} is the length of, innermost first. */
  final ArrayDeque<Expr> measured = new ArrayDeque<>();

  ExpressionBuilder(Context context) {
    this.context = context;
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
    return context.names.value(tree);
  }

  @Override
  public Expr visitImplicit(ImplicitContext tree) {
    return tree.DOT() != null ? context.names.self(tree) : context.lambdas.implicitParameter(tree);
  }

  @Override
  public Expr visitKeyword(KeywordContext tree) {
    if (tree.RESULT() != null
        && context.scope().find(FunctionBuilder.RESULT) instanceof Symbol.Local result) {
      return context.names.read(context.span(tree), result);
    }
    throw context.reject(tree, Message.UNSUPPORTED_HERE, tree.getText());
  }

  @Override
  public Expr visitMember(MemberContext tree) {
    Span span = context.span(tree);
    String name = tree.NAME().getText();
    Symbol symbol = context.names.find(tree);
    if (symbol != null) {
      return context.names.value(tree, symbol);
    }
    Symbol owner = context.names.find(tree.expression());
    if (owner instanceof Symbol.Defined defined) {
      Expr constant = Enums.constant(span, defined.type(), name);
      if (constant == null) {
        throw context.reject(tree, Message.NO_STATIC_MEMBER, tree.expression().getText(), name);
      }
      return constant;
    }
    if (TypeReader.sample(tree.expression()) != null) {
      return context
          .typeReader()
          .withType(tree.expression(), List.of(), type -> code -> Limits.of(code, type, name));
    }
    boolean plainName = owner == null && tree.expression() instanceof NameContext;
    Type type = plainName ? context.typeNames.named(tree.expression().getText()) : null;
    return type != null
        ? context.operation(span, name, code -> Limits.of(code, type, name))
        : member(span, visit(tree.expression()), name);
  }

  Expr member(Span span, Expr owner, String name) {
    Expr member = context.operation(span, name, new Member(name), owner);
    return name.equals("len") || name.equals("code") ? context.widened(member) : member;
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
    boolean repeatable = isRepeatable(container);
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

  /** Whether an untyped expression has no effects, so that it may be evaluated again. */
  static boolean isRepeatable(Expr expr) {
    return !Trees.anyExpr(expr, part -> !isPlain(part));
  }

  private static boolean isPlain(Expr part) {
    Lowering form = LoweringRule.of(part);
    return part.isSimple()
        || form instanceof Place
        || form instanceof Arithmetic
        || form instanceof Widening;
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
      return length ? member(span, measured.getFirst(), "len") : item(items.get(0));
    }
    List<String> names = new ArrayList<>();
    items.stream()
        .filter(item -> item.LABEL() != null)
        .forEach(item -> names.add(CallBuilder.label(item)));
    if (!names.isEmpty() && names.size() != items.size()) {
      throw context.reject(tree, Message.PARTLY_NAMED_TUPLE);
    }
    return context.operation(
        span, "tuple", new TupleLiteral(names), items.stream().map(this::item).toList());
  }

  Expr item(ItemContext tree) {
    if (tree.VAR() != null) {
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

  static boolean isInteger(ExpressionContext tree) {
    return tree instanceof LiteralContext literal
        && literal.NUMBER() != null
        && INTEGER.matcher(literal.getText()).matches();
  }

  @Override
  public Expr visitPrefix(PrefixContext tree) {
    return context.operators.prefix(tree);
  }

  @Override
  public Expr visitPostfix(PostfixContext tree) {
    return context.operators.postfix(tree);
  }

  @Override
  public Expr visitBinary(BinaryContext tree) {
    return context.operators.binary(tree);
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
        context.names.withSubject(
            visit(tree.expression()), before, () -> visit(tree.valueBlock().expression()));
    return Exprs.sequence(span, before, value);
  }

  @Override
  public Expr visitBlockValue(BlockValueContext tree) {
    return visit(tree.valueBlock().expression());
  }

  @Override
  public Expr visitSwitchValue(SwitchValueContext tree) {
    return context.switches.value(tree);
  }

  @Override
  public Expr visitAssignment(AssignmentContext tree) {
    return context.assignments.assignment(tree);
  }

  @Override
  public Expr visitLambda(LambdaContext tree) {
    return context.lambdas.lambda(tree);
  }

  @Override
  public Expr visitCall(CallContext tree) {
    return context.calls.call(tree);
  }

  @Override
  public Expr visitModule(ModuleContext tree) {
    Symbol symbol = context.names.find(tree);
    return symbol == null
        ? context.calls.module(tree, tree.items())
        : context.names.value(tree, symbol);
  }

  @Override
  public Expr visitLoopMember(LoopMemberContext tree) {
    return context.loopMembers.member(tree);
  }
}
