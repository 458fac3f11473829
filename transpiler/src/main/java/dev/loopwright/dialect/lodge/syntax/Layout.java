package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.AS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ASSIGN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BREAK;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLASS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CONTINUE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ELSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.END_OF_LINE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FUN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.IF;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INTERFACE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LOOP;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NO_BODY;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.RETURN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SEMICOLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SWYPE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.VAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.YIELD;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Rejection;
import java.util.List;
import org.antlr.v4.runtime.Token;

/**
 * Settles where statements and blocks end, as the specification asks, before the parser starts.
 * Each statement and each block's header gets an END_OF_LINE, and each block its {@code ;}.
 */
final class Layout {
  private final TokenCursor tokens;
  private final TypeScanner types;
  private final LineScanner lines;
  private final HeaderScanner headers;
  private final Problems problems;

  private Layout(TokenCursor tokens, Problems problems) {
    this.problems = problems;
    this.tokens = tokens;
    types = new TypeScanner(tokens);
    lines = new LineScanner(tokens, types, this::anonymousFunction);
    headers = new HeaderScanner(tokens, types, lines);
  }

  static List<Token> of(TokenCursor tokens, Problems problems) {
    return new Layout(tokens, problems).program();
  }

  private List<Token> program() {
    boolean afterClass = false;
    while (tokens.type() != Token.EOF) {
      if (tokens.type() != SEMICOLON) {
        afterClass = tokens.type() == CLASS;
        statement(Token.EOF);
      } else if (afterClass) {
        problems.warning(tokens.span(tokens.current()), Message.CLASS_CLOSED_ALREADY);
        tokens.skip();
      } else {
        throw new Rejection(tokens.span(tokens.current()), Message.NOTHING_TO_CLOSE);
      }
    }
    tokens.take();
    return tokens.output();
  }

  private void block(Token opener) {
    if (Syntaxes.opensBlock(tokens, types, tokens.position())) {
      throw Syntaxes.mixed(tokens, "`;`", "this one opens with `{`");
    }
    tokens.insert(END_OF_LINE);
    while (tokens.type() != SEMICOLON) {
      if (tokens.type() == Token.EOF) {
        problems.warning(tokens.span(opener), Message.OPEN_AT_END, opener.getText());
        tokens.insert(SEMICOLON);
        return;
      }
      statement(opener.getType());
    }
    tokens.take();
  }

  private void statement(int enclosing) {
    Token first = tokens.current();
    int start = tokens.position();
    switch (first.getType()) {
      case IF -> {
        branch(first);
        otherwise();
      }
      case SWYPE -> {
        headers.swype();
        block(first);
        otherwise();
      }
      case LOOP -> {
        headers.loop();
        block(first);
      }
      case CLASS, INTERFACE -> {
        headers.classHeader();
        block(first);
      }
      case ELSE -> throw new Rejection(tokens.span(first), Message.STRAY_ELSE);
      default -> {
        boolean isMember = enclosing == CLASS || enclosing == INTERFACE;
        if (isMember && isProperty(start)) {
          headers.property();
          body(first, enclosing);
        } else if (first.getType() == FUN && isDefinition(start, isMember)) {
          headers.namedFunction();
          body(first, enclosing);
        } else {
          simpleStatement();
        }
      }
    }
  }

  private boolean isProperty(int start) {
    return (tokens.isWord(start, "get") || tokens.isWord(start, "set"))
        && tokens.type(start + 1) == NAME;
  }

  private boolean isDefinition(int start, boolean isMember) {
    return tokens.type(start + 1) != OPEN || (isMember && !types.declares(start));
  }

  private void body(Token opener, int enclosing) {
    if (enclosing == INTERFACE) {
      tokens.insert(NO_BODY);
    } else {
      block(opener);
    }
  }

  private void branch(Token opener) {
    tokens.take();
    lines.expression();
    block(opener);
  }

  private void otherwise() {
    while (tokens.type() == ELSE) {
      Token opener = tokens.current();
      tokens.take();
      if (tokens.type() != IF || tokens.startsLine(tokens.position())) {
        block(opener);
        return;
      }
      branch(opener);
    }
  }

  private void anonymousFunction() {
    Token opener = tokens.current();
    tokens.take();
    headers.signature();
    block(opener);
  }

  private void simpleStatement() {
    new ForeignSyntax(tokens, types).checkStatement();
    int start = tokens.position();
    int type = tokens.type();
    if (ImportScanner.isAt(tokens)) {
      ImportScanner.take(tokens);
    } else if (type == BREAK || type == CONTINUE) {
      tokens.take();
      if (tokens.type() == IF && !atEnd()) {
        tokens.take();
        lines.expression();
      }
    } else if (type == RETURN || type == YIELD) {
      tokens.take();
      if (!atEnd()) {
        lines.expression();
      }
    } else if (type == VAR || types.declares(start)) {
      declaration();
    } else if (type == NAME) {
      lines.path();
      if (tokens.type() == EQUAL) {
        // A comparison whose answer is dropped is never meant.
        tokens.retag(tokens.position(), ASSIGN);
      }
      lines.rest();
    } else {
      lines.expression();
    }
    if (tokens.position() == start || !atEnd()) {
      throw tokens.type() == Token.EOF
          ? tokens.expected("the rest of the statement")
          : tokens.misfit();
    }
    tokens.insert(END_OF_LINE);
  }

  private void declaration() {
    if (tokens.type() == VAR) {
      tokens.take();
    } else {
      types.take();
    }
    if (tokens.isWord(tokens.position(), "as") && tokens.type(tokens.position() + 1) == NAME) {
      tokens.takeAs(AS);
    }
    if (tokens.type() == NAME) {
      tokens.take();
    }
    if (tokens.type() == ASSIGN || tokens.type() == EQUAL) {
      tokens.take();
      lines.expression();
    }
  }

  private boolean atEnd() {
    return tokens.type() == SEMICOLON || tokens.startsLine(tokens.position());
  }
}
