package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.AMPERSAND;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.AND;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ASSIGN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.AT_SIGN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BREAK;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CARET;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CHARACTER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLASS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CONTINUE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CONVERT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DECIMAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DOLLAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DOT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ELSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FALSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GREATER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GREATER_EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.IF;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INTEGER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INTERFACE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.IS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ISNT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LESS_EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LOOP;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.MINUS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NONE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NOT_EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PERCENT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PIPE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PLUS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.POWER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.RAW;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.RETURN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ROOT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SLASH;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.STAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.STRING;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SWYPE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.TRUE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.UPDATE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.VAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.WHOLE_DIVIDE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.XOR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.YIELD;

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
      case NAME, INTEGER, DECIMAL, STRING, RAW, CHARACTER, TRUE, FALSE, NONE -> true;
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

  static boolean isOpener(int type) {
    return type == OPEN || type == SQUARE_OPEN || type == BRACE_OPEN;
  }
}
