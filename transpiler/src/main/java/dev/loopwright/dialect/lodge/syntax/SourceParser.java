package dev.loopwright.dialect.lodge.syntax;

import dev.loopwright.dialect.lodge.syntax.LodgeParser.ProgramContext;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problems;
import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Parses a file, and sets its comments aside. */
public final class SourceParser {
  private SourceParser() {}

  /** Returns null after reporting errors. */
  public static @Nullable ProgramContext parse(Parsing parsing, Trivia trivia, Problems problems) {
    List<Token> tokens = tokens(parsing, problems);
    if (problems.hasErrors()) {
      return null;
    }
    for (Token token : tokens) {
      if (token.getChannel() == Token.HIDDEN_CHANNEL) {
        String text = token.getText();
        int end = text.length() - (token.getType() == LodgeLexer.BLOCK_COMMENT ? 2 : 0);
        trivia.add(parsing.span(token), text.substring(2, end));
      }
    }
    List<Token> laidOut = Layout.of(tokens, parsing, problems);
    LodgeParser parser = new LodgeParser(new CommonTokenStream(new ListTokenSource(laidOut)));
    return parsing.parse(parser, parser::program);
  }

  private static List<Token> tokens(Parsing parsing, Problems problems) {
    CommonTokenStream stream =
        new CommonTokenStream(parsing.reporting(new LodgeLexer(parsing.characters())));
    stream.fill();
    for (Token token : stream.getTokens()) {
      if (token.getType() == LodgeLexer.BAD_NUMBER) {
        problems.error(
            parsing.span(token), "`" + token.getText() + "` is neither a number nor a name");
      } else if (token.getType() == LodgeLexer.OPEN_COMMENT) {
        problems.error(parsing.span(token), "no `-!` closes this comment");
      }
    }
    return stream.getTokens();
  }
}
