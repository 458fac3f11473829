package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ASSIGN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BANG;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BLOCK;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BROADCAST;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COMMA;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CONVERT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DECIMAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DECLARATION;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DECREMENT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DOLLAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DOT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ELLIPSIS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FORMAT_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FORMAT_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FORMAT_TEXT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FUN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GREATER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.HASH;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INCREMENT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INTEGER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.KEYWORD;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.KEYWORDS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.KEYWORD_REST;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LESS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LIST_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LIST_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LOOP;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.MINUS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NEW;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NOT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PIPE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PLUS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.RANGE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.REST;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SKIPPED;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.STAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.STRING;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.TILDE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.VALUE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.VAR;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.source.Rejection;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Copies the expressions of the brace syntax. */
final class BraceExpressions {
  /** What may stand in an expression and is made of statements. */
  interface Statements {
    /**
     * Copies an {@code if}, a loop, a switch or a named function, and says whether there was one.
     */
    boolean compound();

    void block();

    void declarationValue();
  }

  /** What is around an expression, and so what ends it. */
  enum Within {
    LINE,
    BRACKETS,
    /** Without brackets, so that an assignment is to all its parts. */
    TUPLE,
    /** A {@code >} closes it. */
    RANGE,
    /** A {@code |} leads to the keyword parameters. */
    PARAMETERS
  }

  private final TokenCursor tokens;
  private final BraceTypes types;
  private final Statements statements;

  BraceExpressions(TokenCursor tokens, BraceTypes types, Statements statements) {
    this.tokens = tokens;
    this.types = types;
    this.statements = statements;
  }

  void expression(Within within) {
    do {
      operand();
      suffixes(within);
    } while (continues(within) && BraceOperators.takeInfix(tokens));
  }

  void list() {
    do {
      expression(Within.LINE);
    } while (tokens.accept(COMMA));
  }

  /** What a loop visits: an expression, or a range that has no brackets. */
  void source() {
    if (!hasColon(tokens.position())) {
      expression(Within.LINE);
      return;
    }
    tokens.insertAhead(RANGE_OPEN);
    bounds(Within.LINE);
    tokens.insert(LIST_CLOSE);
  }

  /** Copies {@code (parameters)}. */
  void parameters() {
    tokens.expect(OPEN, OPEN, "`(`");
    tokens.acceptAs(PIPE, KEYWORDS);
    while (tokens.type() != CLOSE) {
      parameter();
      if (tokens.type() == PIPE) {
        tokens.insert(COMMA);
        tokens.takeAs(KEYWORDS);
      } else if (tokens.accept(COMMA)) {
        tokens.acceptAs(PIPE, KEYWORDS);
      } else {
        break;
      }
    }
    tokens.expect(CLOSE, CLOSE, "`,` or `)`");
  }

  private void parameter() {
    if (types.type()) {
      tokens.accept(NAME);
      if (tokens.accept(EQUAL) || tokens.accept(ASSIGN)) {
        expression(Within.PARAMETERS);
      }
      return;
    }
    if (!tokens.acceptAs(SQUARE_OPEN, REST)) {
      tokens.expect(BRACE_OPEN, KEYWORD_REST, "a parameter");
    }
    types.require();
    tokens.expect(NAME, NAME, "a name");
    if (!TokenRoles.isCloser(tokens.type())) {
      throw tokens.expected("a closing bracket");
    }
    tokens.skip();
  }

  private boolean continues(Within within) {
    return switch (within) {
      case LINE -> !tokens.startsLine(tokens.position());
      case TUPLE -> tokens.type() != ASSIGN && continues(Within.LINE);
      case BRACKETS -> true;
      case RANGE -> tokens.type() != GREATER;
      case PARAMETERS -> tokens.type() != PIPE;
    };
  }

  private void operand() {
    boolean prefixed = true;
    while (prefixed) {
      prefixed =
          BraceOperators.take(tokens, "-|", TILDE, "~")
              || tokens.accept(MINUS)
              || tokens.accept(PLUS)
              || tokens.accept(HASH)
              || tokens.accept(NOT);
    }
    int start = tokens.position();
    if (tokens.attempt(
        () -> {
          tokens.insertAhead(VALUE);
          return statements.compound();
        })) {
      return;
    }
    switch (tokens.type()) {
      case OPEN -> parenthesis();
      case SQUARE_OPEN -> square();
      case BRACE_OPEN -> brace();
      case LESS -> {
        tokens.takeAs(RANGE_OPEN);
        bounds(Within.RANGE);
        tokens.expect(GREATER, LIST_CLOSE, "`>`");
      }
      case FORMAT_OPEN -> format();
      case FUN -> {
        tokens.take();
        parameters();
        if (tokens.type() != BRACE_OPEN) {
          types.require();
        }
        statements.block();
      }
      case NEW -> {
        tokens.take();
        types.require();
        arguments();
      }
      case BANG -> throw tokens.reject(Message.PREFIX_BANG);
      default -> atom(start);
    }
  }

  private void atom(int start) {
    if (tokens.isWord(start, "struct")) {
      throw ForeignSyntax.leftOut(tokens.span(tokens.current()), "anonymous constructors");
    } else if (tokens.isWord(start, "b") && tokens.type(start + 1) == STRING) {
      throw ForeignSyntax.leftOut(tokens.span(tokens.current()), "byte strings");
    } else if (!TokenRoles.isOperand(tokens.type())) {
      throw tokens.expected("a value");
    }
    boolean endsWithPoint =
        tokens.type() == INTEGER
            && tokens.type(start + 1) == DOT
            && (tokens.type(start + 2) != NAME || tokens.followsSpace(start + 2));
    if (endsWithPoint) {
      tokens.takeJoined(start + 2, DECIMAL);
    } else {
      tokens.take();
    }
  }

  private void suffixes(Within within) {
    while (true) {
      int at = tokens.position();
      if (tokens.accept(DOT)) {
        tokens.expect(NAME, NAME, "the name of a member");
      } else if ((within == Within.LINE || within == Within.TUPLE) && tokens.startsLine(at)) {
        return;
      } else if (tokens.type() == OPEN
          || types.arguments()
          || (tokens.type(at + 1) == OPEN && tokens.acceptAs(TILDE, BROADCAST))) {
        arguments();
      } else if (tokens.accept(SQUARE_OPEN)) {
        bounds(Within.BRACKETS);
        tokens.expect(SQUARE_CLOSE, SQUARE_CLOSE, "`]`");
      } else if (BraceOperators.take(tokens, "->", CONVERT, "->")) {
        if (!types.bare()) {
          throw tokens.expected("a type");
        }
      } else if (tokens.spell(at, "!?")
          || !(tokens.accept(INCREMENT) || tokens.accept(DECREMENT) || tokens.accept(BANG))) {
        return;
      }
    }
  }

  private void arguments() {
    tokens.expect(OPEN, OPEN, "`(`");
    items(CLOSE, CLOSE, this::argument);
  }

  private void argument() {
    int at = tokens.position();
    if ((tokens.type(at + 1) == COMMA || tokens.type(at + 1) == CLOSE)
        && tokens.acceptAs(STAR, SKIPPED)) {
      return;
    }
    if (tokens.type() == EQUAL && tokens.type(at + 1) == NAME) {
      tokens.takeJoined(at + 1, KEYWORD, tokens.at(at + 1).getText());
    } else if (tokens.type(at + 1) == EQUAL && tokens.acceptAs(NAME, KEYWORD)) {
      tokens.skip();
    }
    element();
    tokens.accept(ELLIPSIS);
  }

  /** An expression or a declaration, between brackets. */
  private void element() {
    boolean declares =
        tokens.attempt(
            () -> {
              tokens.insertAhead(DECLARATION);
              return tokens.accept(VAR)
                  || (types.beforeName()
                      && Set.of(ASSIGN, EQUAL).contains(tokens.type(tokens.position() + 1)));
            });
    if (declares) {
      statements.declarationValue();
    } else {
      expression(Within.BRACKETS);
    }
  }

  private void parenthesis() {
    if (!tokens.spell(tokens.afterBracket(tokens.position()), "=>")) {
      tokens.take();
      if (tokens.type() == CLOSE) {
        throw tokens.expected("a value");
      }
      items(CLOSE, CLOSE, this::element);
      return;
    }
    tokens.insertAhead(FUN);
    parameters();
    tokens.skip();
    tokens.skip();
    statements.block();
  }

  private void square() {
    if (hasColon(tokens.position() + 1)) {
      tokens.takeAs(RANGE_OPEN);
      bounds(Within.BRACKETS);
      tokens.expect(SQUARE_CLOSE, SQUARE_CLOSE, "`]`");
    } else {
      tokens.takeAs(LIST_OPEN);
      items(SQUARE_CLOSE, LIST_CLOSE, this::element);
    }
  }

  private void brace() {
    if (Syntaxes.holdsStatements(tokens, tokens.position())) {
      tokens.insertAhead(VALUE);
      tokens.insertAhead(BLOCK);
      statements.block();
      return;
    }
    tokens.take();
    if (tokens.type() == GREATER || tokens.type() == DOLLAR) {
      tokens.skip();
    }
    items(
        BRACE_CLOSE,
        BRACE_CLOSE,
        () -> {
          element();
          if (tokens.accept(COLON)) {
            element();
          }
        });
  }

  private void format() {
    tokens.take();
    while (!tokens.accept(FORMAT_CLOSE)) {
      if (!tokens.accept(FORMAT_TEXT)) {
        tokens.take();
        expression(Within.BRACKETS);
        tokens.expect(BRACE_CLOSE, BRACE_CLOSE, "`}`");
      }
    }
  }

  /** Copies items with commas between them, and the closing bracket. */
  void items(int closer, int meaning, Runnable item) {
    Token opener = tokens.at(tokens.position() - 1);
    while (tokens.type() != closer && tokens.type() != Token.EOF) {
      item.run();
      if (!tokens.accept(COMMA)) {
        break;
      }
    }
    if (tokens.type() != closer && tokens.startsLine(tokens.position())) {
      throw new Rejection(tokens.span(opener), Message.UNCLOSED, opener.getText());
    }
    tokens.expect(
        closer,
        meaning,
        "`,` or " + LodgeLexer.VOCABULARY.getLiteralName(closer).replace('\'', '`'));
  }

  /**
   * Copies {@code a}, {@code a:b} or {@code a:b:c}, where {@code a} and {@code b} may be missing.
   */
  private void bounds(Within within) {
    if (tokens.type() != COLON) {
      expression(within);
    }
    if (tokens.accept(COLON)) {
      if (!Set.of(COLON, GREATER, SQUARE_CLOSE, BRACE_OPEN, COMMA).contains(tokens.type())) {
        expression(within);
      }
      if (tokens.accept(COLON)) {
        expression(within);
      }
    }
  }

  /** Whether the item that starts here has a colon outside its brackets. */
  private boolean hasColon(int start) {
    int index = start;
    while (!Set.of(COLON, COMMA, LESS, BRACE_OPEN, SQUARE_CLOSE, LOOP, Token.EOF)
        .contains(tokens.type(index))) {
      index = TokenRoles.isOpener(tokens.type(index)) ? tokens.afterBracket(index) : index + 1;
    }
    return tokens.type(index) == COLON;
  }
}
