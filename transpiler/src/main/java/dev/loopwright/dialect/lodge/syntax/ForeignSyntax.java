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
    String message = standsAsKeyword ? aboutKeyword(word) : null;
    if (tokens.type() == WHILE || tokens.type() == FOR) {
      throw new Rejection(here(), "a loop begins with `loop`, as in `loop " + word + "`");
    } else if (message != null) {
      throw new Rejection(here(), message);
    } else if (tokens.type() == SQUARE_OPEN
        && types.isTypeName(start + 1)
        && tokens.type(start + 2) == COLON
        && tokens.type(start + 3) != INTEGER) {
      throw new Rejection(
          tokens.span(tokens.at(start + 3)),
          "the size of an array must be written as a number",
          "a list can have any length: `<0> * n` has n zeros");
    }
  }

  private static @Nullable String aboutKeyword(String word) {
    return switch (word) {
      case "try", "catch", "except", "finally", "throw", "raise" -> "exceptions are not supported";

      case "switch", "match" ->
          "a file whose blocks end with `;` has no `"
              + word
              + "`; use `else if`, or `swype` for types";
      case "struct", "enum" ->
          "a file whose blocks end with `;` has no `" + word + "`; use a `class`";
      case "elif" -> "Lodge has no `elif`; write `else if`";
      case "def", "func", "function" -> "a function begins with `fun`";
      default -> null;
    };
  }

  void checkOperand() {
    if (tokens.type() == FORMAT_OPEN) {
      throw Syntaxes.mixed(tokens, "`;`", "a format string needs the one with braces");
    }
    if (tokens.type() == BANG) {
      throw new Rejection(here(), "Lodge has no `!`; write `not`");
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
      throw new Rejection(both, "Lodge has no `" + both.text() + "`; " + instead);
    }
  }

  private Span here() {
    return tokens.span(tokens.current());
  }

  public static Rejection leftOut(Span span, String feature) {
    return new Rejection(span, feature + " are not supported");
  }
}
