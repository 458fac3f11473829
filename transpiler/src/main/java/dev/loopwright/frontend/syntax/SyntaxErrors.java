package dev.loopwright.frontend.syntax;

import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Words ANTLR's errors for the program's author, one for each line at most. */
final class SyntaxErrors extends BaseErrorListener {
  private static final int MOST_ERRORS = 20;
  private static final int MOST_FAULTS = 1_000;
  private static final int MOST_CHOICES = 4;
  private static final int LONGEST_QUOTE = 30;

  private final SourceFile source;
  private final Problems problems;
  private final Set<Integer> reportedLines = new HashSet<>();
  private int faults;
  private boolean metRetypedCharacter;

  SyntaxErrors(SourceFile source, Problems problems) {
    this.source = source;
    this.problems = problems;
  }

  @Override
  public void syntaxError(
      Recognizer<?, ?> recognizer,
      @Nullable Object symbol,
      int line,
      int column,
      String message,
      @Nullable RecognitionException cause) {
    if (recognizer instanceof Lexer lexer) {
      int start = lexer._tokenStartCharIndex;
      Span span = source.span(start, start + 1);
      Problem problem = unexpectedCharacter(span);
      // These are signs of other languages, for which a dialect may have advice.
      report(
          span.text().matches("[#/&|=!:*%{'$?]") ? problem.as(Problem.Category.SYNTAX) : problem);
    } else if (recognizer instanceof Parser parser && symbol instanceof Token token) {
      if (reportedLines.isEmpty() || !mayBeAnEcho(parser, token)) {
        report(unexpectedToken(parser, token, cause).as(Problem.Category.SYNTAX));
      }
    }
  }

  /** After one error, a block that does not end, or ends twice, is most likely its result. */
  private boolean mayBeAnEcho(Parser parser, Token token) {
    return token.getType() == Token.EOF
        || token.getText().isEmpty()
        || parser.getExpectedTokens().toList().equals(List.of(Token.EOF));
  }

  /**
   * Reports the characters among the tokens that a word processor put there, and says whether the
   * file has any. The parser's errors would then only be their echoes.
   */
  boolean blameRetypedCharacters(TokenStream tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Span span = source.span(token.getStartIndex(), token.getStopIndex() + 1);
      // A token that was cut out of a longer one, such as a string, keeps the whole as its text.
      boolean standsAlone =
          token.getChannel() == Token.DEFAULT_CHANNEL && token.getText().length() == 1;
      if (standsAlone && StrayCharacters.isRetyped(span)) {
        report(StrayCharacters.explain(span));
      }
    }
    return metRetypedCharacter;
  }

  private void report(Problem problem) {
    metRetypedCharacter |= StrayCharacters.isRetyped(problem.span());
    boolean isFirstOnLine = reportedLines.add(problem.span().line());
    if (reportedLines.size() > MOST_ERRORS || ++faults > MOST_FAULTS) {
      throw new Rejection(
          problem.span(),
          metRetypedCharacter ? CoreMessage.MORE_ERRORS : CoreMessage.WRONG_DIALECT);
    }
    if (isFirstOnLine) {
      problems.add(problem);
    }
  }

  private Problem unexpectedToken(
      Parser parser, Token token, @Nullable RecognitionException cause) {
    Span span = source.span(token.getStartIndex(), token.getStopIndex() + 1);
    String text = span.text().strip();
    boolean isLoneQuote =
        text.equals("\"")
            && source.line(span.line()).chars().filter(each -> each == '"').count() == 1;
    if (isLoneQuote || (text.length() == 1 && text.charAt(0) > '~')) {
      return unexpectedCharacter(span);
    }
    String found;
    if (token.getType() == Token.EOF) {
      int end = source.text().stripTrailing().length();
      span = source.span(end, end);
      found = "end of file";
    } else if (text.isEmpty()) {
      found = describe(parser.getVocabulary(), token.getType());
    } else {
      String firstLine = text.lines().findFirst().orElse(text);
      found = "`" + firstLine.substring(0, Math.min(firstLine.length(), LONGEST_QUOTE)) + "`";
    }
    Set<String> choices = new LinkedHashSet<>();
    if (!(cause instanceof NoViableAltException)) {
      for (int type : parser.getExpectedTokens().toList()) {
        choices.add(describe(parser.getVocabulary(), type));
      }
    }
    Token before = parser.getTokenStream().LT(-1);
    if (choices.equals(Set.of("`;`")) && before != null && before.getLine() < token.getLine()) {
      Span end = source.span(before.getStopIndex() + 1, before.getStopIndex() + 1);
      return Problem.error(end, CoreMessage.SEMICOLON_EXPECTED).withEdit(end, ";");
    }
    return choices.isEmpty()
            || choices.equals(Set.of("end of file"))
            || choices.size() > MOST_CHOICES
        ? Problem.error(span, CoreMessage.UNEXPECTED, found)
        : Problem.error(span, CoreMessage.EXPECTED_OTHER, String.join(" or ", choices), found);
  }

  private static String describe(Vocabulary vocabulary, int type) {
    if (type == Token.EOF) {
      return "end of file";
    } else if (isLineEnd(vocabulary, type)) {
      return "end of line";
    }
    String literal = vocabulary.getLiteralName(type);
    if (literal == null) {
      return vocabulary.getDisplayName(type).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
    return "`" + literal.substring(1, literal.length() - 1).replace("\\'", "'") + "`";
  }

  private static boolean isLineEnd(Vocabulary vocabulary, int type) {
    String name = vocabulary.getSymbolicName(type);
    return "END_OF_LINE".equals(name) || "NEWLINE".equals(name);
  }

  private static Problem unexpectedCharacter(Span span) {
    return span.start() == span.end()
        ? Problem.error(span, CoreMessage.UNEXPECTED, "end of file")
        : StrayCharacters.explain(span);
  }
}
