package dev.loopwright.dialect.mastermind.resolving;

import dev.loopwright.dialect.mastermind.messages.Message;
import dev.loopwright.dialect.mastermind.model.Shape;
import dev.loopwright.dialect.mastermind.model.Sum;
import dev.loopwright.dialect.mastermind.syntax.MastermindLexer;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.IntegerContext;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.LocationContext;
import dev.loopwright.dialect.mastermind.syntax.Sources;
import dev.loopwright.frontend.syntax.BackslashEscapes;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.OptionalInt;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads numbers, characters, strings and positions. */
final class Literals {
  private static final BackslashEscapes ESCAPES =
      new BackslashEscapes("nrt0\\'\"", "\n\r\t\0\\'\"");

  private final Sources sources;

  Literals(Sources sources) {
    this.sources = sources;
  }

  Sum.Constant constant(Token token) {
    Span span = sources.span(token);
    if (token.getType() == MastermindLexer.CHARACTER) {
      char character = text(token).charAt(0);
      if (character > 0xFF) {
        throw new Rejection(span, Message.WIDE_CHARACTER);
      }
      return new Sum.Constant(character, true, span);
    }
    int value = token.getText().equals("true") ? 1 : 0;
    if (token.getType() == MastermindLexer.NUMBER) {
      for (char digit : token.getText().toCharArray()) {
        value = (value * 10 + digit - '0') & 0xFF;
      }
    }
    return new Sum.Constant(value, false, span);
  }

  /** Returns what is between the quotes of a string or a character. */
  String text(Token token) {
    return ESCAPES.unquote(sources.span(token));
  }

  /** Returns a length, an index or a position, which unlike a cell's value does not wrap. */
  int count(Token number) {
    long value = 0;
    for (char digit : number.getText().toCharArray()) {
      value = value * 10 + digit - '0';
      if (value > Shape.MOST_CELLS) {
        throw new Rejection(sources.span(number), Message.NUMBER_TOO_LARGE, Shape.MOST_CELLS);
      }
    }
    return (int) value;
  }

  /** Returns the number after {@code @}; none if there is no specifier or it names a variable. */
  OptionalInt position(@Nullable LocationContext location) {
    if (location == null || location.integer().isEmpty()) {
      return OptionalInt.empty();
    }
    if (location.integer().size() > 1) {
      throw twoDimensions(sources.span(location));
    }
    IntegerContext integer = location.integer(0);
    int distance = count(integer.NUMBER().getSymbol());
    return OptionalInt.of(integer.minus == null ? distance : -distance);
  }

  static Rejection twoDimensions(Span span) {
    return new Rejection(span, Message.TWO_DIMENSIONS);
  }
}
