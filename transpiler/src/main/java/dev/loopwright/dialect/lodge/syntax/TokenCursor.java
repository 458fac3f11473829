package dev.loopwright.dialect.lodge.syntax;

import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Tokens;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Copies the lexer's tokens to the parser's, one at a time, with room to retag and to insert. */
final class TokenCursor {
  private final List<Token> all;
  private final Parsing parsing;
  private final List<CommonToken> visible = new ArrayList<>();
  private final List<Token> output = new ArrayList<>();
  private int copied;
  private int position;

  /** The tokens must end with EOF. */
  TokenCursor(List<Token> all, Parsing parsing) {
    this.parsing = parsing;
    this.all = all;
    for (Token token : all) {
      if (token.getChannel() == Token.DEFAULT_CHANNEL) {
        visible.add((CommonToken) token);
      }
    }
  }

  Span span(Token token) {
    return parsing.span(token);
  }

  int position() {
    return position;
  }

  int size() {
    return visible.size();
  }

  Token at(int index) {
    return visible.get(Math.max(0, Math.min(index, visible.size() - 1)));
  }

  int type(int index) {
    return at(index).getType();
  }

  Token current() {
    return at(position);
  }

  int type() {
    return type(position);
  }

  boolean isWord(int index, String word) {
    return type(index) == LodgeLexer.NAME && at(index).getText().equals(word);
  }

  boolean startsLine(int index) {
    return type(index) == Token.EOF || at(index).getLine() > at(index - 1).getLine();
  }

  boolean followsSpace(int index) {
    return !Tokens.touch(at(index - 1), at(index));
  }

  void retag(int index, int type) {
    visible.get(index).setType(type);
  }

  /** Copies the current token, and the comments before it. */
  void take() {
    Token token = current();
    Token next;
    do {
      next = all.get(copied++);
      output.add(next);
    } while (next != token);
    position++;
  }

  void takeAs(int type) {
    retag(position, type);
    take();
  }

  void takeUpTo(int end) {
    while (position < end) {
      take();
    }
  }

  /** Copies the tokens before {@code end} as a single one. */
  void takeJoined(int end, int type) {
    StringBuilder text = new StringBuilder();
    for (int index = position; index < end; index++) {
      text.append(at(index).getText());
    }
    CommonToken first = visible.get(position);
    first.setText(text.toString());
    first.setStopIndex(at(end - 1).getStopIndex());
    takeAs(type);
    while (position < end) {
      skip();
    }
  }

  void skip() {
    take();
    output.remove(output.size() - 1);
  }

  /** Adds a token without text, right after the last one copied. */
  void insert(int type) {
    output.add(Tokens.after(at(position - 1), type));
  }

  List<Token> output() {
    return output;
  }
}
