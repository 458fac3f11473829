package dev.loopwright.dialect.nougaro.syntax;

import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** The part of {@link SyntaxReader} for operators, calls, names and literals. */
abstract class OperandReader extends NougaroBaseVisitor<Node> {
  final Parsing parsing;
  private final boolean spacedGuillemets;

  /** The attributes to read as variables; see {@link LooseAttributes}. */
  Set<String> looseAttributes = Set.of();

  boolean hasAttributes;

  OperandReader(Parsing parsing, boolean spacedGuillemets) {
    this.parsing = parsing;
    this.spacedGuillemets = spacedGuillemets;
  }

  @Override
  public Node visitLogic(NougaroParser.LogicContext logic) {
    return leftToRight(logic, logic.ops);
  }

  @Override
  public Node visitComparison(NougaroParser.ComparisonContext comparison) {
    if (comparison.op != null) {
      return new Node.Apply(
          parsing.span(comparison),
          comparison.op.getText(),
          List.of(visit(comparison.comparison())));
    }
    return comparison.ops.isEmpty()
        ? visit(comparison.getChild(0))
        : new Node.Chain(
            parsing.span(comparison),
            comparison.ops.stream().map(Token::getText).toList(),
            all(comparison.sum()));
  }

  @Override
  public Node visitSum(NougaroParser.SumContext sum) {
    return leftToRight(sum, sum.ops);
  }

  @Override
  public Node visitTerm(NougaroParser.TermContext term) {
    return leftToRight(term, term.ops);
  }

  /** The chain's children are its operands, with an operator between each two. */
  private Node leftToRight(ParserRuleContext chain, List<Token> operators) {
    Node result = visit(chain.getChild(0));
    for (int i = 0; i < operators.size(); i++) {
      ParserRuleContext operand = (ParserRuleContext) chain.getChild(2 * i + 2);
      Span span = parsing.span(chain.getStart()).to(parsing.span(operand));
      result = new Node.Apply(span, operators.get(i).getText(), List.of(result, visit(operand)));
    }
    return result;
  }

  @Override
  public Node visitFactor(NougaroParser.FactorContext factor) {
    if (factor.getChildCount() == 1) {
      return visit(factor.getChild(0));
    } else if (factor.op == null) {
      Node base = suffixed(visit(factor.atom()), factor.suffix());
      return factor.factor() == null
          ? base
          : new Node.Apply(parsing.span(factor), "^", List.of(base, visit(factor.factor())));
    }
    Span span = parsing.span(factor);
    Node operand = visit(factor.factor());
    if (factor.op.getText().equals("+")) {
      return operand;
    } else if (factor.op.getType() == NougaroParser.ABS) {
      return new Node.Apply(span, "abs", List.of(operand));
    } else if (operand instanceof Node.Constant constant && !(constant.value() instanceof String)) {
      Object value = constant.value();
      return new Node.Constant(
          span, value instanceof BigInteger whole ? whole.negate() : (Object) (-(Double) value));
    }
    return new Node.Apply(span, "negate", List.of(operand));
  }

  Node suffixed(Node start, List<NougaroParser.SuffixContext> suffixes) {
    Node result = start;
    for (NougaroParser.SuffixContext suffix : suffixes) {
      Span span = start.span().to(parsing.span(suffix));
      if (suffix.expression() != null) {
        throw new Rejection(span, Message.FALLBACK_AFTER_ATTRIBUTE);
      }
      result =
          suffix.NAME() == null
              ? new Node.Call(span, result, all(suffix.elements().element()))
              : attribute(span, result, suffix.NAME().getText());
    }
    return result;
  }

  private Node attribute(Span span, Node receiver, String name) {
    hasAttributes = true;
    String path = receiver instanceof Node.Name owner ? owner.text() + "." + name : name;
    return looseAttributes.contains(path)
        ? new Node.Name(span, path)
        : new Node.Attribute(span, receiver, name);
  }

  @Override
  public Node visitElement(NougaroParser.ElementContext element) {
    Node value = visit(element.expression());
    return element.spread == null ? value : new Node.Spread(parsing.span(element), value);
  }

  @Override
  public Node visitNumber(NougaroParser.NumberContext number) {
    return number(parsing.span(number));
  }

  static Node number(Span span) {
    return new Node.Constant(span, Literals.number(span));
  }

  @Override
  public Node visitText(NougaroParser.TextContext text) {
    StringBuilder value = new StringBuilder();
    for (TerminalNode part : text.STRING()) {
      value.append(Literals.string(parsing.span(part), spacedGuillemets));
    }
    return new Node.Constant(parsing.span(text), value.toString());
  }

  @Override
  public Node visitName(NougaroParser.NameContext choices) {
    if (choices.getChildCount() == 1) {
      return name((TerminalNode) choices.getChild(0));
    }
    List<Node.Name> names = names(choices.NAME());
    Node last =
        choices.expression() == null ? names.remove(names.size() - 1) : visit(choices.expression());
    return names.isEmpty() ? last : new Node.Fallback(parsing.span(choices), names, last);
  }

  @Override
  public Node visitParenthesised(NougaroParser.ParenthesisedContext inner) {
    return visit(inner.expression());
  }

  @Override
  public Node visitDollar(NougaroParser.DollarContext dollar) {
    Span span = parsing.span(dollar);
    Node spelling = new Node.Constant(span, dollar.getText());
    return new Node.Dollar(
        span,
        dollar.NAME() == null
            ? spelling
            : new Node.Fallback(span, List.of(name(dollar.NAME())), spelling));
  }

  @Override
  public Node visitList(NougaroParser.ListContext list) {
    return new Node.ListOf(parsing.span(list), all(list.elements().element()));
  }

  @Override
  public Node visitDefaultValue(NougaroParser.DefaultValueContext word) {
    return new Node.DefaultArgument(parsing.span(word));
  }

  List<Node> all(List<? extends ParseTree> trees) {
    List<Node> nodes = new ArrayList<>(trees.size());
    for (ParseTree tree : trees) {
      nodes.add(visit(tree));
    }
    return nodes;
  }

  @Nullable Node optional(@Nullable ParseTree tree) {
    return tree == null ? null : visit(tree);
  }

  List<Node.Name> names(List<TerminalNode> tokens) {
    return new ArrayList<>(tokens.stream().map(this::name).toList());
  }

  Node.Name name(TerminalNode token) {
    return new Node.Name(parsing.span(token), token.getText());
  }
}
