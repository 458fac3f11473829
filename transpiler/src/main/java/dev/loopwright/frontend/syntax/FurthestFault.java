package dev.loopwright.frontend.syntax;

import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.ParserATNSimulator;

/**
 * Has a parser blame the first token that no reading explains. ANTLR would rather end {@code
 * print(1 + )} after {@code print}, and blame the opening parenthesis.
 */
final class FurthestFault extends ParserATNSimulator {
  private boolean lookedAhead;

  FurthestFault(Parser parser) {
    super(
        parser,
        parser.getATN(),
        parser.getInterpreter().decisionToDFA,
        parser.getInterpreter().getSharedContextCache());
  }

  @Override
  protected NoViableAltException noViableAlt(
      TokenStream input, ParserRuleContext outerContext, ATNConfigSet configs, int startIndex) {
    lookedAhead = input.index() > startIndex;
    return super.noViableAlt(input, outerContext, configs, startIndex);
  }

  @Override
  protected int getSynValidOrSemInvalidAltThatFinishedDecisionEntryRule(
      ATNConfigSet configs, ParserRuleContext outerContext) {
    return lookedAhead
        ? ATN.INVALID_ALT_NUMBER
        : super.getSynValidOrSemInvalidAltThatFinishedDecisionEntryRule(configs, outerContext);
  }
}
