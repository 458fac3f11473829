package dev.loopwright.dialect.lodge;

import static dev.loopwright.dialect.lodge.LodgeLexer.AMPERSAND;
import static dev.loopwright.dialect.lodge.LodgeLexer.AND;
import static dev.loopwright.dialect.lodge.LodgeLexer.ASSIGN;
import static dev.loopwright.dialect.lodge.LodgeLexer.AT_SIGN;
import static dev.loopwright.dialect.lodge.LodgeLexer.BRACE_CLOSE;
import static dev.loopwright.dialect.lodge.LodgeLexer.BREAK;
import static dev.loopwright.dialect.lodge.LodgeLexer.CARET;
import static dev.loopwright.dialect.lodge.LodgeLexer.CHARACTER;
import static dev.loopwright.dialect.lodge.LodgeLexer.CLASS;
import static dev.loopwright.dialect.lodge.LodgeLexer.CLOSE;
import static dev.loopwright.dialect.lodge.LodgeLexer.COLON;
import static dev.loopwright.dialect.lodge.LodgeLexer.CONTINUE;
import static dev.loopwright.dialect.lodge.LodgeLexer.CONVERT;
import static dev.loopwright.dialect.lodge.LodgeLexer.DECIMAL;
import static dev.loopwright.dialect.lodge.LodgeLexer.DOLLAR;
import static dev.loopwright.dialect.lodge.LodgeLexer.DOT;
import static dev.loopwright.dialect.lodge.LodgeLexer.ELSE;
import static dev.loopwright.dialect.lodge.LodgeLexer.EQUAL;
import static dev.loopwright.dialect.lodge.LodgeLexer.FALSE;
import static dev.loopwright.dialect.lodge.LodgeLexer.GREATER;
import static dev.loopwright.dialect.lodge.LodgeLexer.GREATER_EQUAL;
import static dev.loopwright.dialect.lodge.LodgeLexer.IF;
import static dev.loopwright.dialect.lodge.LodgeLexer.INTEGER;
import static dev.loopwright.dialect.lodge.LodgeLexer.INTERFACE;
import static dev.loopwright.dialect.lodge.LodgeLexer.IS;
import static dev.loopwright.dialect.lodge.LodgeLexer.ISNT;
import static dev.loopwright.dialect.lodge.LodgeLexer.LESS_EQUAL;
import static dev.loopwright.dialect.lodge.LodgeLexer.LOOP;
import static dev.loopwright.dialect.lodge.LodgeLexer.MINUS;
import static dev.loopwright.dialect.lodge.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.LodgeLexer.NONE;
import static dev.loopwright.dialect.lodge.LodgeLexer.NOT_EQUAL;
import static dev.loopwright.dialect.lodge.LodgeLexer.OR;
import static dev.loopwright.dialect.lodge.LodgeLexer.PERCENT;
import static dev.loopwright.dialect.lodge.LodgeLexer.PIPE;
import static dev.loopwright.dialect.lodge.LodgeLexer.PLUS;
import static dev.loopwright.dialect.lodge.LodgeLexer.POWER;
import static dev.loopwright.dialect.lodge.LodgeLexer.RETURN;
import static dev.loopwright.dialect.lodge.LodgeLexer.ROOT;
import static dev.loopwright.dialect.lodge.LodgeLexer.SAME;
import static dev.loopwright.dialect.lodge.LodgeLexer.SLASH;
import static dev.loopwright.dialect.lodge.LodgeLexer.SQUARE_CLOSE;
import static dev.loopwright.dialect.lodge.LodgeLexer.STAR;
import static dev.loopwright.dialect.lodge.LodgeLexer.STRING;
import static dev.loopwright.dialect.lodge.LodgeLexer.SWYPE;
import static dev.loopwright.dialect.lodge.LodgeLexer.TRUE;
import static dev.loopwright.dialect.lodge.LodgeLexer.UPDATE;
import static dev.loopwright.dialect.lodge.LodgeLexer.VAR;
import static dev.loopwright.dialect.lodge.LodgeLexer.WHOLE_DIVIDE;
import static dev.loopwright.dialect.lodge.LodgeLexer.XOR;
import static dev.loopwright.dialect.lodge.LodgeLexer.YIELD;

/** Which tokens may stand at the start or the end of an operand, or between two. */
final class TokenRoles {
  private TokenRoles() {}

  static boolean isInfix(int type) {
    return switch (type) {
      case PLUS, MINUS, STAR, SLASH, WHOLE_DIVIDE, PERCENT, POWER, ROOT, AT_SIGN, DOLLAR -> true;
      case AMPERSAND, PIPE, CARET, AND, OR, XOR, ASSIGN, UPDATE, DOT, COLON, CONVERT -> true;
      case EQUAL, SAME, NOT_EQUAL, IS, ISNT, LESS_EQUAL, GREATER, GREATER_EQUAL -> true;
      default -> false;
    };
  }

  static boolean isOperand(int type) {
    return switch (type) {
      case NAME, INTEGER, DECIMAL, STRING, CHARACTER, TRUE, FALSE, NONE -> true;
      default -> false;
    };
  }

  static boolean isCloser(int type) {
    return type == CLOSE || type == SQUARE_CLOSE || type == BRACE_CLOSE;
  }

  /** Whether the token is a keyword that can only begin a statement. */
  static boolean beginsStatement(int type) {
    return switch (type) {
      case BREAK, CONTINUE, RETURN, YIELD, IF, ELSE, LOOP, SWYPE, VAR, CLASS, INTERFACE -> true;
      default -> false;
    };
  }
}
