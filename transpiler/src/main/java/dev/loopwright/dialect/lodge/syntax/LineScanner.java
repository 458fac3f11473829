package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLASS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COMMA;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CONVERT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DECREMENT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DOT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FUN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GREATER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.HASH;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INCREMENT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LESS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LIST_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LIST_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.MINUS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NEW;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NONE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NOT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PLUS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SEMICOLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.STAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.TILDE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.TYPE_NAME;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import org.antlr.v4.runtime.Token;

/**
 * Copies an expression, however many lines it takes: an open bracket, an operator at the end of a
 * line and an operator at the start of the next each carry it on.
 */
final class LineScanner {
  private static final int NO_BRACKET = 0;

  private final TokenCursor tokens;
  private final TypeScanner types;
  private final ForeignSyntax foreign;
  private final Runnable anonymousFunction;

  LineScanner(TokenCursor tokens, TypeScanner types, Runnable anonymousFunction) {
    this.tokens = tokens;
    this.types = types;
    this.foreign = new ForeignSyntax(tokens, types);
    this.anonymousFunction = anonymousFunction;
  }

  /** Copies one expression that no bracket surrounds. */
  void expression() {
    expression(NO_BRACKET);
  }

  /** Copies one expression between parentheses. */
  void argument() {
    expression(CLOSE);
  }

  /** Copies a name with its members, indices and calls: what an assignment could start with. */
  void path() {
    tokens.take();
    while (!tokens.startsLine(tokens.position())) {
      if (tokens.type() == DOT && tokens.type(tokens.position() + 1) == NAME) {
        tokens.takeUpTo(tokens.position() + 2);
      } else if (tokens.type() == OPEN || tokens.type() == SQUARE_OPEN) {
        bracket();
      } else {
        return;
      }
    }
  }

  /** Copies the rest of an expression whose first operand has been copied. */
  void rest() {
    while (operator(NO_BRACKET)) {
      operand();
    }
  }

  private void expression(int closer) {
    do {
      operand();
    } while (operator(closer));
  }

  private void operand() {
    while (isPrefix(tokens.type())) {
      tokens.take();
    }
    foreign.checkOperand();
    switch (tokens.type()) {
      case OPEN, SQUARE_OPEN, BRACE_OPEN, LESS -> bracket();
      case FUN -> anonymousFunction.run();
      case NEW -> {
        tokens.take();
        types.take();
      }
      case CLASS -> throw ForeignSyntax.leftOut(tokens.span(tokens.current()), "anonymous objects");
      default -> {
        if (TokenRoles.isOperand(tokens.type())) {
          tokens.take();
        }
      }
    }
  }

  private static boolean isPrefix(int type) {
    return switch (type) {
      case MINUS, PLUS, TILDE, HASH, NOT, STAR, INCREMENT, DECREMENT -> true;
      default -> false;
    };
  }

  /** Copies suffixes, then an infix operator. Returns whether there was such an operator. */
  private boolean operator(int closer) {
    while (true) {
      int type = tokens.type();
      boolean joined = closer != NO_BRACKET || !tokens.startsLine(tokens.position());
      if (joined && (type == OPEN || type == SQUARE_OPEN || types.takeArguments())) {
        bracket();
      } else if (joined && (type == INCREMENT || type == DECREMENT)) {
        tokens.take();
      } else if (type == COLON && converts(closer)) {
        conversion();
      } else if (type == GREATER && closer == GREATER && !comparesInList()) {
        return false;
      } else if (TokenRoles.isInfix(type) || (joined && (type == LESS || type == TILDE))) {
        foreign.checkOperator();
        tokens.take();
        return true;
      } else {
        return false;
      }
    }
  }

  /** In a slice or a dictionary, a colon converts only when a type's name follows it. */
  private boolean converts(int closer) {
    int next = tokens.position() + 1;
    return (closer != SQUARE_CLOSE && closer != BRACE_CLOSE)
        || (types.isTypeName(next) && tokens.type(next) != NONE && !tokens.isWord(next, "list"));
  }

  private void conversion() {
    tokens.takeAs(CONVERT);
    if (tokens.type() == NAME) {
      tokens.takeAs(TYPE_NAME);
    } else {
      types.take();
    }
  }

  /** In {@code <a > b>} the first {@code >} has a space before it and an operand after it. */
  private boolean comparesInList() {
    int next = tokens.position() + 1;
    return tokens.followsSpace(next - 1)
        && !tokens.startsLine(next)
        && !tokens.isWord(next, "at")
        && (TokenRoles.isOperand(tokens.type(next)) || tokens.type(next) == OPEN);
  }

  private void bracket() {
    Token opener = tokens.current();
    int closer =
        switch (opener.getType()) {
          case OPEN -> CLOSE;
          case SQUARE_OPEN -> SQUARE_CLOSE;
          case BRACE_OPEN -> BRACE_CLOSE;
          default -> GREATER;
        };
    tokens.takeAs(closer == GREATER ? LIST_OPEN : opener.getType());
    boolean afterValue = false;
    while (tokens.type() != closer) {
      int type = tokens.type();
      boolean lacksComma = afterValue && type != COMMA && type != COLON;
      if (type == Token.EOF
          || type == SEMICOLON
          || TokenRoles.isCloser(type)
          || TokenRoles.beginsStatement(type)) {
        throw new Rejection(tokens.span(opener), Message.UNCLOSED, opener.getText());
      } else if (lacksComma) {
        String closing = LodgeLexer.VOCABULARY.getLiteralName(closer).replace('\'', '`');
        throw new Rejection(
            Problem.error(tokens.span(tokens.current()), Message.SEPARATOR_EXPECTED, closing)
                .as(Problem.Category.SYNTAX));
      }
      int start = tokens.position();
      expression(closer);
      afterValue = tokens.position() > start;
      if (!afterValue) {
        tokens.take();
      }
    }
    tokens.takeAs(closer == GREATER ? LIST_CLOSE : closer);
  }
}
