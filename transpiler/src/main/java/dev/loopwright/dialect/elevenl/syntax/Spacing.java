package dev.loopwright.dialect.elevenl.syntax;

import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.AND;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.ARROW;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.ASSIGN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.BASE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.BIT_NOT;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.BOOL;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.CAPTURE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.COLON;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.COMMA;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.CONCATENATION;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.COPY;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.DOT;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.ELSE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FORMAT_BEGIN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FORMAT_STRING;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FROM_END;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FUNCTION;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.IF;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.IN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.LEFT_BRACE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.LEFT_BRACKET;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.LEFT_PAREN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.LOOP;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.LOOP_EACH;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.LOOP_MEMBER;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.MODULE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NAME;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NEWLINE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NON_NULL;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NOT;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NOT_IN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NULL;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NULLABLE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NUMBER;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.OPEN_RANGE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.QUESTION;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RANGE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.REFERENCE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RESULT;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RETURN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RIGHT_BRACE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RIGHT_BRACKET;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RIGHT_PAREN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.SEMICOLON;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.STATIC_DOT;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.STRING;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.SWITCH;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.THROW;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.TYPE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.TYPE_REFERENCE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.VAR;
import static dev.loopwright.dialect.elevenl.syntax.TokenRoles.endsOperand;
import static dev.loopwright.dialect.elevenl.syntax.TokenRoles.isString;
import static dev.loopwright.frontend.syntax.Tokens.retyped;
import static dev.loopwright.frontend.syntax.Tokens.touch;

import dev.loopwright.frontend.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * Gives tokens the meaning that the spaces around them decide: {@code a‘b’} concatenates, {@code
 * Int?} is a type but {@code a ? b} an operator, {@code &x} a reference but {@code a & b} "and".
 */
final class Spacing {
  private final List<Token> input = new ArrayList<>();
  private final List<Token> output = new ArrayList<>();
  private int position;
  private int depth;

  /** How many blocks of the form {@code object. .member} end with the current line. */
  private int openToLineEnd;

  private Token previous = new CommonToken(NEWLINE);

  private Spacing() {}

  /** Takes the lexer's visible tokens, with the one for the end of the file. */
  static List<Token> apply(List<Token> tokens) {
    Spacing spacing = new Spacing();
    for (Token token : tokens) {
      boolean formatted = token.getType() == FORMAT_STRING;
      spacing.input.addAll(formatted ? FormatStringSplitter.split(token) : List.of(token));
    }
    while (spacing.position < spacing.input.size()) {
      spacing.accept(spacing.input.get(spacing.position++));
    }
    return spacing.output;
  }

  private void accept(Token token) {
    switch (token.getType()) {
      case LEFT_PAREN, LEFT_BRACKET, FROM_END, LOOP_EACH -> depth++;
      case RIGHT_PAREN, RIGHT_BRACKET -> depth--;
      default -> {}
    }
    braceLoneStatement(token);
    if (isGlue(token)) {
      emit(retyped(token, CONCATENATION));
      return;
    }
    if (touch(previous, token) && concatenates(token)) {
      emit(Tokens.before(token, CONCATENATION));
    }
    emit(refine(token));
  }

  /** Reads {@code f. .seek(0)} as {@code f. {.seek(0)}}. */
  private void braceLoneStatement(Token token) {
    if (depth > 0) {
      return;
    }
    if (token.getType() == DOT && previous.getType() == DOT && !touch(previous, token)) {
      emit(Tokens.before(token, LEFT_BRACE));
      openToLineEnd++;
    }
    for (;
        openToLineEnd > 0
            && Set.of(NEWLINE, SEMICOLON, RIGHT_BRACE, Token.EOF).contains(token.getType());
        openToLineEnd--) {
      emit(Tokens.after(previous, RIGHT_BRACE));
    }
  }

  private boolean concatenates(Token token) {
    boolean afterString = isString(previous) && endsOperand(previous);
    return switch (token.getType()) {
      case STRING, FORMAT_BEGIN -> endsOperand(previous) || previous.getType() == RIGHT_BRACE;
      case NAME, NUMBER, MODULE, LEFT_PAREN, COLON, CAPTURE, BIT_NOT, LOOP_MEMBER, STATIC_DOT ->
          afterString;
      case BASE, RESULT, BOOL -> afterString;
      default -> false;
    };
  }

  /** Whether this is an empty string that only joins its neighbours, perhaps across lines. */
  private boolean isGlue(Token token) {
    if (token.getType() != STRING || token.getStopIndex() != token.getStartIndex() + 1) {
      return false;
    }
    Token next = peek(0);
    if (previous.getType() == NEWLINE) {
      return touch(token, next) && startsOperand(next) && endsOperand(beforeNewlines());
    }
    if (!touch(previous, token) || !endsOperand(previous)) {
      return false;
    }
    if (next.getType() != NEWLINE) {
      return touch(token, next) && startsOperand(next);
    }
    int ahead = 0;
    while (peek(ahead).getType() == NEWLINE) {
      ahead++;
    }
    return isString(peek(ahead)) || (depth > 0 && startsOperand(peek(ahead)));
  }

  private static boolean startsOperand(Token token) {
    return switch (token.getType()) {
      case NAME, NUMBER, MODULE, LEFT_PAREN, COLON, CAPTURE, BIT_NOT, LOOP_MEMBER -> true;
      case STRING, FORMAT_BEGIN, DOT, STATIC_DOT, LEFT_BRACKET, BOOL -> true;
      default -> false;
    };
  }

  private Token refine(Token token) {
    Token next = peek(0);
    boolean attached = touch(previous, token);
    boolean leading = touch(token, next) && next.getType() != NEWLINE;
    return switch (token.getType()) {
      case NUMBER -> isTrailingPoint(token) ? merge(token, NUMBER) : token;
      case NOT -> {
        if (next.getType() == IN && leading) {
          yield merge(token, NOT_IN);
        }
        yield attached && endsOperand(previous) ? retyped(token, NON_NULL) : token;
      }
      case QUESTION -> {
        boolean suffix = attached && (!leading || !startsOperand(next) || isCall(next));
        yield suffix ? retyped(token, NULLABLE) : token;
      }
      case AND -> ampersand(token, attached, leading);
      case ASSIGN -> {
        boolean first = Set.of(LEFT_PAREN, COMMA, SEMICOLON).contains(previous.getType());
        boolean afterType = depth > 0 && !attached && leading && endsType(previous);
        yield first || afterType ? retyped(token, COPY) : token;
      }
      case RANGE -> {
        Set<Integer> closers = Set.of(RIGHT_PAREN, RIGHT_BRACKET, LEFT_BRACE, NEWLINE, COMMA);
        yield closers.contains(next.getType()) ? retyped(token, OPEN_RANGE) : token;
      }
      case VAR, IN, IF, ELSE, FUNCTION, LOOP, NULL, RETURN, SWITCH, TYPE, THROW ->
          attached && previous.getType() == DOT ? retyped(token, NAME) : token;
      default -> token;
    };
  }

  private Token ampersand(Token token, boolean attached, boolean leading) {
    int before = previous.getType();
    boolean afterType = before == VAR || before == NULLABLE || endsType(previous);
    if (before == ARROW || (attached && afterType && (!leading || peek(0).getType() == QUESTION))) {
      return retyped(token, TYPE_REFERENCE);
    }
    boolean beforeName = leading && !attached && afterType && peek(0).getType() == NAME;
    boolean prefix = !endsOperand(previous) && before != RIGHT_BRACE && leading;
    return prefix || beforeName ? retyped(token, REFERENCE) : token;
  }

  private static boolean isCall(Token next) {
    return next.getType() == LEFT_PAREN;
  }

  private static boolean endsType(Token token) {
    return switch (token.getType()) {
      case RIGHT_PAREN, RIGHT_BRACKET, NULLABLE -> true;
      case NAME -> Character.isUpperCase(token.getText().charAt(0));
      default -> false;
    };
  }

  /** Whether the number goes on with a point that has no decimals, as in {@code 1. / 3}. */
  private boolean isTrailingPoint(Token number) {
    Token point = peek(0);
    boolean member = peek(1).getType() == NAME && touch(point, peek(1));
    return point.getType() == DOT && touch(number, point) && !member;
  }

  private Token merge(Token token, int type) {
    return Tokens.merged(token, input.get(position++), type);
  }

  private Token peek(int ahead) {
    return input.get(Math.min(position + ahead, input.size() - 1));
  }

  private Token beforeNewlines() {
    int index = output.size() - 1;
    while (index > 0 && output.get(index).getType() == NEWLINE) {
      index--;
    }
    return index < 0 ? previous : output.get(index);
  }

  private void emit(Token token) {
    output.add(token);
    previous = token;
  }
}
