package dev.loopwright.dialect;

import dev.loopwright.source.Problem;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Words ANTLR's errors for the program's author, one for each line at most. */
final class SyntaxErrors extends BaseErrorListener {
  private static final int MOST_ERRORS = 20;
  private static final int MOST_CHOICES = 4;
  private static final int LONGEST_QUOTE = 30;

  private final SourceFile source;
  private final Problems problems;
  private int lastLine;
  private int count;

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
      report(unexpectedCharacter(source.span(start, start + 1)));
    } else if (recognizer instanceof Parser parser && symbol instanceof Token token) {
      report(unexpectedToken(parser, token, cause));
    }
  }

  private void report(Problem problem) {
    int line = problem.span().line();
    if (line == lastLine) {
      return;
    }
    lastLine = line;
    if (++count > MOST_ERRORS) {
      throw new Rejection(problem.span(), "too many errors; is this file in the right dialect?");
    }
    problems.add(problem);
  }

  private Problem unexpectedToken(
      Parser parser, Token token, @Nullable RecognitionException cause) {
    Span span = source.span(token.getStartIndex(), token.getStopIndex() + 1);
    String text = span.text().strip();
    if (text.length() == 1 && text.charAt(0) > '~') {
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
    return choices.isEmpty() || choices.size() > MOST_CHOICES
        ? Problem.error(span, "unexpected " + found)
        : Problem.error(span, "expected " + String.join(" or ", choices) + ", found " + found);
  }

  private static String describe(Vocabulary vocabulary, int type) {
    if (type == Token.EOF) {
      return "end of file";
    }
    String literal = vocabulary.getLiteralName(type);
    if (literal == null) {
      return vocabulary.getDisplayName(type).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
    String text = literal.substring(1, literal.length() - 1).replace("\\'", "'");
    return text.equals("\\n") ? "end of line" : "`" + text + "`";
  }

  private Problem unexpectedCharacter(Span span) {
    if (span.start() == span.end()) {
      return Problem.error(span, "unexpected end of file");
    }
    int character = source.text().codePointAt(span.start());
    String shown = "`" + Character.toString(character) + "`";
    String code = String.format(Locale.ROOT, "U+%04X", character);
    String retyped = "a word processor or web page may have put it here; ";
    if (character == '"' || character == '\'') {
      return Problem.error(span, "this " + shown + " is never closed");
    }
    if ("\u2018\u2019\u201c\u201d\u201e".indexOf(character) >= 0) {
      return Problem.error(
          span, "unexpected curly quote " + shown, retyped + "type a straight quote instead");
    }
    if ("\u2010\u2011\u2013\u2014\u2212".indexOf(character) >= 0) {
      return Problem.error(span, "unexpected dash " + shown, retyped + "type `-` instead");
    }
    if (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT) {
      return Problem.error(
          span, "unexpected special space " + code, retyped + "type a plain space instead");
    }
    return Problem.error(
        span, "unexpected character " + (Character.isISOControl(character) ? code : shown));
  }
}
