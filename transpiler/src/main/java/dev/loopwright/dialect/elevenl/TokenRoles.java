package dev.loopwright.dialect.elevenl;

import static dev.loopwright.dialect.elevenl.ElevenlLexer.AND;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.ARROW;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.ASSIGN;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.BIT_AND;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.BIT_OR;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.BIT_XOR;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.BOOL;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.CARET;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.COMPOUND_ASSIGN;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.CONCATENATION;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.EQUALITY;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.FORMAT_BEGIN;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.FORMAT_END;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.IN;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.JOIN;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.LOOP_MEMBER;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.MINUS;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.NAME;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.NON_NULL;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.NOT_IN;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.NULL;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.NUMBER;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.OR;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.ORDER;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.PLUS;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.PRODUCT;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.QUESTION;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.RANGE;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.RESULT;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.RIGHT_BRACKET;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.RIGHT_PAREN;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.SHIFT;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.STEP;
import static dev.loopwright.dialect.elevenl.ElevenlLexer.STRING;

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
