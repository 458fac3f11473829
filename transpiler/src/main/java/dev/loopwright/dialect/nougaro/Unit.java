package dev.loopwright.dialect.nougaro;

import dev.loopwright.dialect.Parsing;
import dev.loopwright.dialect.Trivia;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** One parsed file. */
record Unit(SourceFile source, Node.Block body, Map<String, String> metas, Trivia trivia) {
  /** Returns null after reporting errors. */
  static @Nullable Unit parse(SourceFile source, Problems problems) {
    Preamble preamble = new Preamble(source.text());
    Parsing parsing = new Parsing(source, problems);
    SourceFile remaining = new SourceFile(source.name(), source.path(), preamble.remainingText());
    NougaroLexer lexer =
        parsing.reporting(new NougaroLexer(new Parsing(remaining, problems).characters()));
    lexer.barsAreAbs = preamble.metas().containsKey("legacyAbs");
    lexer.spacedGuillemets = preamble.metas().containsKey("nbspBetweenFrenchGuillemets");
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    tokens.fill();
    reportMissingVar(tokens.getTokens(), parsing, problems);
    NougaroParser parser = new NougaroParser(tokens);
    NougaroParser.ProgramContext tree = parsing.parse(parser, parser::program);
    if (tree == null) {
      return null;
    }
    Node.Block body = new SyntaxReader(parsing, problems, lexer.spacedGuillemets).file(tree);
    return new Unit(source, body, preamble.metas(), comments(tokens, parsing, source));
  }

  /** The commonest mistake of those who know Python gets a message of its own. */
  private static void reportMissingVar(List<Token> tokens, Parsing parsing, Problems problems) {
    int depth = 0;
    for (int i = 0; i + 1 < tokens.size(); i++) {
      String text = tokens.get(i).getText();
      depth += text.equals("(") ? 1 : text.equals(")") ? -1 : 0;
      if (depth == 0
          && tokens.get(i).getType() == NougaroLexer.NAME
          && (i == 0 || tokens.get(i - 1).getType() == NougaroLexer.END_OF_LINE)
          && List.of("=", "+=", "-=", "*=", "++", "--").contains(tokens.get(i + 1).getText())) {
        throw new Rejection(parsing.span(tokens.get(i)), "an assignment starts with `var`");
      }
    }
  }

  private static Trivia comments(CommonTokenStream tokens, Parsing parsing, SourceFile source) {
    Trivia trivia = new Trivia(source);
    for (Token token : tokens.getTokens()) {
      if (token.getType() == NougaroLexer.LINE_COMMENT) {
        trivia.add(parsing.span(token), token.getText().replaceFirst("^#+", ""));
      } else if (token.getType() == NougaroLexer.BLOCK_COMMENT) {
        String text = token.getText().replaceAll("\\A/\\*+|\\*/\\z|(?m)^[ \\t]*+\\* ", "");
        trivia.add(parsing.span(token), text);
      }
    }
    return trivia;
  }
}
