package dev.loopwright.dialect.elevenl.syntax;

import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.AND;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.ARROW;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.ASSIGN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.BIT_AND;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.BIT_OR;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.BIT_XOR;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.BOOL;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.CARET;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.COMPOUND_ASSIGN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.CONCATENATION;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.EQUALITY;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FORMAT_BEGIN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FORMAT_END;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.IN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.JOIN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.LOOP_MEMBER;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.MINUS;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NAME;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NON_NULL;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NOT_IN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NULL;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NUMBER;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.OR;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.ORDER;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.PLUS;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.PRODUCT;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.QUESTION;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RANGE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RESULT;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RIGHT_BRACKET;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RIGHT_PAREN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.SHIFT;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.STEP;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.STRING;

import org.antlr.v4.runtime.Token;

/** Questions about 11l's tokens that both Spacing and Layout ask. */
final class TokenRoles {
  private TokenRoles() {}

  /** Whether an operand can end with this token, so that what follows may be a binary operator. */
  static boolean endsOperand(Token token) {
    return switch (token.getType()) {
      case NAME, NUMBER, STRING, BOOL, NULL, RIGHT_PAREN, RIGHT_BRACKET, LOOP_MEMBER -> true;
      case FORMAT_END, NON_NULL, RESULT, STEP -> true;
      default -> false;
    };
  }

  static boolean isString(Token token) {
    int type = token.getType();
    return type == STRING || type == FORMAT_BEGIN || type == FORMAT_END;
  }

  static boolean isBinaryOperator(Token token) {
    return switch (token.getType()) {
      case ASSIGN, COMPOUND_ASSIGN, ARROW, RANGE, EQUALITY, ORDER, SHIFT, PRODUCT, PLUS -> true;
      case MINUS, CARET, BIT_AND, BIT_XOR, BIT_OR, JOIN, AND, OR, QUESTION, CONCATENATION -> true;
      case IN, NOT_IN -> true;
      default -> false;
    };
  }
}
