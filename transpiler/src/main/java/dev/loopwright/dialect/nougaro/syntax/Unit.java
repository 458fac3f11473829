package dev.loopwright.dialect.nougaro.syntax;

import dev.loopwright.dialect.nougaro.messages.Message;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** One parsed file. */
public record Unit(SourceFile source, Node.Block body, Map<String, String> metas, Trivia trivia) {
  /** Returns null after reporting errors. */
  public static @Nullable Unit parse(SourceFile source, Problems problems) {
    Preamble preamble = new Preamble(source.text());
    Parsing parsing = new Parsing(source, problems);
    SourceFile remaining = new SourceFile(source.name(), source.path(), preamble.remainingText());
    NougaroLexer lexer =
        parsing.reporting(new NougaroLexer(new Parsing(remaining, problems).characters()));
    lexer.barsAreAbs = preamble.metas().containsKey("legacyAbs");
    lexer.spacedGuillemets = preamble.metas().containsKey("nbspBetweenFrenchGuillemets");
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    tokens.fill();
    List<Token> code =
        tokens.getTokens().stream()
            .filter(token -> token.getChannel() == Token.DEFAULT_CHANNEL)
            .toList();
    if (reportPythonHabits(code, parsing, problems)) {
      return null;
    }
    NougaroParser parser = new NougaroParser(tokens);
    NougaroParser.ProgramContext tree = parsing.parse(parser, parser::program);
    if (tree == null) {
      return null;
    }
    Node.Block body = new SyntaxReader(parsing, problems, lexer.spacedGuillemets).file(tree);
    return new Unit(source, body, preamble.metas(), comments(tokens, parsing, source));
  }

  /** The commonest mistakes of those who know Python get messages of their own. */
  private static boolean reportPythonHabits(
      List<Token> tokens, Parsing parsing, Problems problems) {
    boolean found = false;
    int depth = 0;
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      Token next = tokens.get(i + 1);
      String before = i == 0 ? "\n" : tokens.get(i - 1).getText();
      depth += token.getText().equals("(") ? 1 : token.getText().equals(")") ? -1 : 0;
      if (token.getType() != NougaroLexer.NAME) {
        continue;
      }
      if (depth == 0
          && List.of("\n", ";", "then", "else").contains(before)
          && List.of("=", "+=", "-=", "*=", "++", "--").contains(next.getText())) {
        Span name = parsing.span(token);
        String mended = "var " + token.getText();
        problems.add(
            Problem.error(name, Message.ASSIGNMENT_WITHOUT_VAR, mended, next.getText())
                .as(Problem.Category.HABIT)
                .withEdit(name, mended));
        found = true;
      } else if (next.getText().equals("[") && !before.equals(":")) {
        problems.error(parsing.span(next), Message.INDEX_IN_BRACKETS, token.getText());
        found = true;
      }
    }
    return found;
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
