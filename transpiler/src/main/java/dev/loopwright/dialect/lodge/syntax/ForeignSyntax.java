package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.AMPERSAND;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BANG;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FOR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FORMAT_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GREATER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INTEGER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LESS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NEW;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PIPE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.WHILE;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import org.jspecify.annotations.Nullable;

/** Names what other languages have and Lodge has not, where the parser could only be puzzled. */
public record ForeignSyntax(TokenCursor tokens, TypeScanner types) {
  void checkStatement() {
    int start = tokens.position();
    String word = tokens.current().getText();
    int next = tokens.type(start + 1);
    boolean standsAsKeyword =
        !types.isTypeName(start)
            && (tokens.startsLine(start + 1) || TokenRoles.isOperand(next) || next == NEW);
    Message message = standsAsKeyword ? aboutKeyword(word) : null;
    if (tokens.type() == WHILE || tokens.type() == FOR) {
      throw new Rejection(here(), Message.LOOP_KEYWORD_MISSING, word);
    } else if (message != null) {
      throw new Rejection(here(), message, word);
    } else if (tokens.type() == SQUARE_OPEN
        && types.isTypeName(start + 1)
        && tokens.type(start + 2) == COLON
        && tokens.type(start + 3) != INTEGER) {
      throw new Rejection(tokens.span(tokens.at(start + 3)), Message.ARRAY_SIZE_NOT_LITERAL);
    }
  }

  private static @Nullable Message aboutKeyword(String word) {
    return switch (word) {
      case "try", "catch", "except", "finally", "throw", "raise" -> Message.EXCEPTIONS;

      case "switch", "match" -> Message.SWITCH_WITHOUT_BRACES;
      case "struct", "enum" -> Message.STRUCT_WITHOUT_BRACES;
      case "elif" -> Message.ELIF;
      case "def", "func", "function" -> Message.FOREIGN_FUNCTION_KEYWORD;
      default -> null;
    };
  }

  void checkOperand() {
    if (tokens.type() == FORMAT_OPEN) {
      throw Syntaxes.mixed(tokens, "`;`", "a format string needs the one with braces");
    }
    if (tokens.type() == BANG) {
      throw new Rejection(here(), Message.BANG);
    }
  }

  /** Call it at an infix operator. */
  void checkOperator() {
    int next = tokens.position() + 1;
    if (tokens.type(next) != tokens.type() || tokens.followsSpace(next)) {
      return;
    }
    String instead =
        switch (tokens.type()) {
          case AMPERSAND -> "write `and`";
          case PIPE -> "write `or`";
          case LESS -> "multiply by a power of 2";
          case GREATER -> "divide by a power of 2 with `//`";
          default -> null;
        };
    if (instead != null) {
      Span both = here().to(tokens.span(tokens.at(next)));
      throw new Rejection(both, Message.FOREIGN_OPERATOR, both.text(), instead);
    }
  }

  private Span here() {
    return tokens.span(tokens.current());
  }

  public static Rejection leftOut(Span span, String feature) {
    return new Rejection(span, Message.LEFT_OUT, feature);
  }
}
