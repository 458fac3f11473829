package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Operator;
import dev.loopwright.ast.Site;
import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.dialect.lolcode.rules.Arithmetic;
import dev.loopwright.dialect.lolcode.rules.Casts;
import dev.loopwright.dialect.lolcode.rules.Logic;
import dev.loopwright.dialect.lolcode.rules.Types;
import dev.loopwright.dialect.lolcode.syntax.LolcodeLexer;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BareCallContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.BinaryContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.CastContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ConstantContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ExpressionContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ItContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.LiteralContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NamedContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.NotContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.TypeContext;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.VariadicContext;
import dev.loopwright.dialect.lolcode.syntax.YarnLiteral;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.Token;

/** Translates expressions. */
final class Expressions {
  final References references;
  final Calls calls;
  private final Translation translation;

  Expressions(Translation translation) {
    this.translation = translation;
    references = new References(translation, this);
    calls = new Calls(translation, this);
  }

  List<Expr> translate(List<ExpressionContext> nodes) {
    List<Expr> translated = new ArrayList<>();
    nodes.forEach(node -> translated.add(translate(node)));
    return translated;
  }

  Expr translate(ExpressionContext node) {
    Span span = translation.span(node);
    if (node instanceof ConstantContext constant) {
      return literal(constant.literal());
    } else if (node instanceof ItContext) {
      return new ImplicitVariable(translation).take(span);
    } else if (node instanceof NamedContext named) {
      return named.callee == null
          ? references.target(named.reference(0)).read()
          : calls.call(named);
    } else if (node instanceof BareCallContext call) {
      return calls.call(call);
    } else if (node instanceof BinaryContext binary) {
      return operator(span, binary.operator, binary.expression());
    } else if (node instanceof VariadicContext variadic) {
      return operator(span, variadic.operator, variadic.expression());
    } else if (node instanceof NotContext not) {
      return Exprs.not(troof(translate(not.expression())));
    } else if (node instanceof CastContext cast) {
      return cast(span, translate(cast.expression()), cast.type());
    }
    translation.problems.error(span, Message.SHELL_COMMAND);
    return Exprs.nullValue(span);
  }

  Expr troof(Expr value) {
    return translation.operation(
        value.span(), "TROOF", (site, casts) -> casts.troof(site.operand(0)), value);
  }

  /** Has no value, and fails if the operand is not a BUKKIT. */
  Expr checkedBukkit(Expr value) {
    Casts.CastingRule rule =
        (site, casts) ->
            site.operand(0) instanceof Expr.Read read && Types.isBukkit(read.type())
                ? Exprs.nothing(site.span())
                : casts.bukkit(site.operand(0));
    return translation.operation(value.span(), "IZ", rule, value);
  }

  Expr cast(Span span, Expr value, TypeContext type) {
    int token = type.getStart().getType();
    return translation.operation(
        span, "MAEK", (site, casts) -> casts.explicit(site.operand(0), token), value);
  }

  Expr literal(LiteralContext node) {
    Span span = translation.span(node);
    String text = node.getText();
    return switch (node.getStart().getType()) {
      case LolcodeLexer.INTEGER -> Exprs.literal(span, whole(span, text));
      case LolcodeLexer.DECIMAL -> Exprs.literal(span, Float.parseFloat(text));
      case LolcodeLexer.STRING -> smoosh(span, pieces(node));
      case LolcodeLexer.NOOB -> Exprs.nullValue(span);
      default -> Exprs.literal(span, text.equals("WIN"));
    };
  }

  private long whole(Span span, String digits) {
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException tooLarge) {
      long nearest = digits.startsWith("-") ? Long.MIN_VALUE : Long.MAX_VALUE;
      translation.problems.warning(span, Message.NUMBER_TOO_LARGE, nearest);
      return nearest;
    }
  }

  /** The values whose texts make up that of an expression. */
  List<Expr> pieces(ExpressionContext node) {
    if (node instanceof ConstantContext constant && constant.literal().STRING() != null) {
      return pieces(constant.literal());
    } else if (node instanceof VariadicContext smoosh && smoosh.SMOOSH() != null) {
      return pieces(smoosh.expression());
    }
    return List.of(translate(node));
  }

  private List<Expr> pieces(List<ExpressionContext> nodes) {
    List<Expr> pieces = new ArrayList<>();
    nodes.forEach(node -> pieces.addAll(pieces(node)));
    return pieces;
  }

  private List<Expr> pieces(LiteralContext node) {
    Span span = translation.span(node);
    YarnLiteral yarn = YarnLiteral.of(node.getStart());
    if (yarn.fault() != null) {
      return List.of(translation.fault(span, yarn.fault().kind(), yarn.fault().quoted()));
    }
    List<Expr> pieces = new ArrayList<>();
    for (int i = 0; i < yarn.texts().size(); i++) {
      if (!yarn.texts().get(i).isEmpty() || yarn.names().isEmpty()) {
        pieces.add(Exprs.literal(span, yarn.texts().get(i)));
      }
      if (i < yarn.names().size()) {
        String name = yarn.names().get(i);
        pieces.add(
            name.equals("IT")
                ? new ImplicitVariable(translation).take(span)
                : references.target(span, name).read());
      }
    }
    return pieces;
  }

  private Expr smoosh(Span span, List<Expr> pieces) {
    if (pieces.size() == 1 && pieces.get(0).literalText() != null) {
      return pieces.get(0);
    }
    return translation.operation(span, "SMOOSH", Expressions::joined, pieces);
  }

  /** The operands' texts, joined. */
  static Expr joined(Site site, Casts casts) {
    List<Expr> texts = new ArrayList<>();
    for (int i = 0; i < site.operandCount(); i++) {
      texts.add(casts.text(site.operand(i)));
    }

    return Exprs.chain(site.span(), Operator.ADD, texts);
  }

  private Expr operator(Span span, Token operator, List<ExpressionContext> operands) {
    String name = operator.getText();
    return switch (operator.getType()) {
      case LolcodeLexer.SMOOSH -> smoosh(span, pieces(operands));
      case LolcodeLexer.BOTH_OF, LolcodeLexer.ALL_OF ->
          translation.operation(span, name, Logic::all, lazily(operands, value -> value));
      case LolcodeLexer.EITHER_OF, LolcodeLexer.ANY_OF ->
          Exprs.chain(span, Operator.OR, lazily(operands, this::troof));
      case LolcodeLexer.WON_OF ->
          translation.operation(span, name, Logic::exactlyOne, translate(operands));
      case LolcodeLexer.BOTH_SAEM, LolcodeLexer.DIFFRINT ->
          comparison(span, operator, operands.get(0), operands.get(1));
      default ->
          translation.operation(
              span, name, Objects.requireNonNull(Arithmetic.of(operator)), translate(operands));
    };
  }

  /** Operands of which only the first is sure to be evaluated. */
  private List<Expr> lazily(List<ExpressionContext> nodes, UnaryOperator<Expr> then) {
    List<Expr> operands = new ArrayList<>(List.of(then.apply(translate(nodes.get(0)))));
    for (ExpressionContext node : nodes.subList(1, nodes.size())) {
      operands.add(translation.perhaps(() -> then.apply(translate(node))));
    }
    return operands;
  }

  private Expr comparison(
      Span span, Token operator, ExpressionContext left, ExpressionContext right) {
    boolean same = operator.getType() == LolcodeLexer.BOTH_SAEM;
    Ordering ordering = Ordering.in(left, right);
    if (ordering != null) {
      List<Expr> operands = translate(List.of(ordering.subject(), ordering.other()));
      return translation.operation(
          span, operator.getText(), Logic.order(same, ordering.extreme()), operands);
    }
    return translation.operation(
        span,
        operator.getText(),
        (site, casts) -> {
          TypedInput.check(site, left, right);
          return Logic.compare(casts, same, site.operand(0), site.operand(1));
        },
        translate(List.of(left, right)));
  }
}
