package dev.loopwright.dialect.lolcode.syntax;

import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.StrayCharacters;
import dev.loopwright.frontend.syntax.Tokens;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads a file's words: joins continued lines, sets comments aside, and drops empty statements. */
public final class Lines {

  private final Parsing parsing;
  private final Problems problems;
  private final List<Token> words = new ArrayList<>();
  private final List<Token> comments = new ArrayList<>();

  public Lines(Parsing parsing, Problems problems) {
    this.parsing = parsing;
    this.problems = problems;
    LolcodeLexer lexer = parsing.reporting(new LolcodeLexer(parsing.characters()));
    Token previous = null;
    Token token = lexer.nextToken();
    while (token.getType() != Token.EOF && read(previous, token)) {
      previous = token;
      token = lexer.nextToken();
    }
    if (!atStatementStart()) {
      words.add(Tokens.after(words.get(words.size() - 1), LolcodeLexer.NEWLINE));
    }
    words.add(token.getType() == Token.EOF ? token : Tokens.after(token, Token.EOF));
  }

  /** The tokens, the end of the file included. Keywords are still names. */
  List<Token> words() {
    return words;
  }

  public Trivia trivia(SourceFile source) {
    Trivia trivia = new Trivia(source);
    for (Token comment : comments) {
      String text = comment.getText();
      boolean isBlock = comment.getType() == LolcodeLexer.BLOCK_COMMENT;
      trivia.add(
          parsing.span(comment),
          isBlock ? text.substring(4, text.length() - 4) : text.replaceFirst("^BTW,?", ""));
    }
    return trivia;
  }

  /** Returns whether it is worth reading on. */
  private boolean read(@Nullable Token previous, Token token) {
    int before = previous == null ? LolcodeLexer.NEWLINE : previous.getType();
    Span span = parsing.span(token);
    if (before == LolcodeLexer.BLOCK_COMMENT && token.getType() != LolcodeLexer.NEWLINE) {
      problems.error(span, Message.TEXT_AFTER_COMMENT);
    }
    switch (token.getType()) {
      case LolcodeLexer.CONTINUATION -> {}
      case LolcodeLexer.LINE_COMMENT -> comments.add(token);
      case LolcodeLexer.BLOCK_COMMENT -> {
        if (!atStatementStart()) {
          problems.error(span, Message.TEXT_BEFORE_COMMENT);
        }
        comments.add(token);
      }
      case LolcodeLexer.NEWLINE -> {
        if (before == LolcodeLexer.CONTINUATION && token.getText().equals("\n")) {
          problems.error(span, Message.EMPTY_CONTINUATION);
        }
        if (!atStatementStart()) {
          words.add(token);
        }
      }
      case LolcodeLexer.UNCLOSED_STRING -> unclosed((CommonToken) token);
      default -> {
        if (token.getText().equals("OBTW")) {
          problems.error(span, Message.UNCLOSED_COMMENT);
          return false;
        }
        words.add(token);
      }
    }
    return true;
  }

  /** As in lci, a quote that ends the line closes a YARN even after a colon. */
  private void unclosed(CommonToken yarn) {
    String text = yarn.getText().stripTrailing();
    if (text.endsWith(":\"")) {
      yarn.setType(LolcodeLexer.STRING);
      yarn.setText(text);
    } else if (text.contains(":\"")) {
      problems.error(parsing.span(yarn), Message.ESCAPED_CLOSING_QUOTE);
    } else {
      problems.add(
          StrayCharacters.unclosed(Problem.error(parsing.span(yarn), Message.UNCLOSED_YARN)));
    }
    words.add(yarn);
  }

  private boolean atStatementStart() {
    return words.isEmpty() || words.get(words.size() - 1).getType() == LolcodeLexer.NEWLINE;
  }
}
