package dev.loopwright.frontend.syntax;

import dev.loopwright.ast.DepthLimit;
import dev.loopwright.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Refuses a program that is nested too deeply to translate. ANTLR has no limit of its own. */
final class NestingLimit implements ParseTreeListener {
  /** In grammar rules, of which a pair of brackets or a block takes several. */
  private static final int DEEPEST = 10_000;

  private final Function<Token, Span> spans;

  /** For each rule that is open, the operators that it has taken in so far. */
  private final Deque<Integer> chains = new ArrayDeque<>();

  private int endedLinks;

  NestingLimit(Function<Token, Span> spans) {
    this.spans = spans;
  }

  @Override
  public void enterEveryRule(ParserRuleContext context) {
    // A left-recursive rule is entered anew for each operator, with all before it as its child.
    int links = context.getChildCount() > 0 ? endedLinks + 1 : 0;
    chains.push(links);
    if (chains.size() > DEEPEST || links > DepthLimit.DEEPEST) {
      throw DepthLimit.exceeded(spans.apply(context.getStart()));
    }
  }

  @Override
  public void exitEveryRule(ParserRuleContext context) {
    endedLinks = chains.isEmpty() ? 0 : chains.pop();
  }

  @Override
  public void visitTerminal(TerminalNode node) {}

  @Override
  public void visitErrorNode(ErrorNode node) {}
}
