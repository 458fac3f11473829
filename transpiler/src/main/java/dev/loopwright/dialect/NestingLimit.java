package dev.loopwright.dialect;

import dev.loopwright.source.Rejection;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Refuses a program that is nested too deeply to translate. ANTLR has no limit of its own. */
final class NestingLimit implements ParseTreeListener {
  /** In grammar rules, of which a pair of brackets or a block takes several. */
  private static final int DEEPEST = 10_000;

  private final Parsing parsing;
  private int depth;

  NestingLimit(Parsing parsing) {
    this.parsing = parsing;
  }

  @Override
  public void enterEveryRule(ParserRuleContext context) {
    if (++depth > DEEPEST) {
      throw new Rejection(parsing.span(context.getStart()), "this is nested too deeply");
    }
  }

  @Override
  public void exitEveryRule(ParserRuleContext context) {
    depth--;
  }

  @Override
  public void visitTerminal(TerminalNode node) {}

  @Override
  public void visitErrorNode(ErrorNode node) {}
}
