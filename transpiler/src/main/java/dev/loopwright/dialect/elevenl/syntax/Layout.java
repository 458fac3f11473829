package dev.loopwright.dialect.elevenl.syntax;

import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.CARET;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.COLON;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.CONTINUED_DOT;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.DISABLE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.DOT;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.ELSE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.ELSE_IF;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.END_OF_BLOCK;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FORMAT_BEGIN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FORMAT_END;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FROM_END;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.IF;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.IF_VALUE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.INDENTED_BLOCK;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.LEFT_BRACE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.LEFT_BRACKET;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.LEFT_PAREN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.LOOP_EACH;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.LOOP_MEMBER;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.MINUS;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NAME;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.NEWLINE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.ORDER;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RIGHT_BRACE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RIGHT_BRACKET;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.RIGHT_PAREN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.SEMICOLON;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.SWITCH;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.SWITCH_VALUE;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.VALUE_BLOCK;
import static dev.loopwright.frontend.syntax.Tokens.retyped;
import static org.antlr.v4.runtime.Token.EOF;

import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.frontend.syntax.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Turns indentation and braces into INDENTED_BLOCK and END_OF_BLOCK, joins continued lines, and
 * tells the {@code I} and {@code S} that start a statement from those that yield a value.
 */
final class Layout {
  private static final int UNSET = -1;

  /** An open block or bracket. */
  private static final class Frame {
    final Token opener;

    /** Whether it holds expressions, not statements. */
    final boolean value;

    /** Whether its lines are the cases of a switch. */
    boolean cases;

    /** Whether an E after it goes on with a value. */
    boolean takesValueElse;

    int indentation = UNSET;

    /** The I and S on the current line whose blocks are still to come. */
    final ArrayDeque<Integer> awaited = new ArrayDeque<>();

    Frame(Token opener, boolean value) {
      this.opener = opener;
      this.value = value;
    }

    boolean isIndented() {
      return opener.getType() == NEWLINE;
    }

    boolean isBracket() {
      return !isIndented() && opener.getType() != LEFT_BRACE;
    }
  }

  private final List<Token> input;
  private final BiConsumer<Token, Message> errors;
  private final List<Token> output = new ArrayList<>();
  private final ArrayDeque<Frame> outer = new ArrayDeque<>();
  private Token previous = new CommonToken(NEWLINE);
  private Frame frame = new Frame(previous, false);

  /** Whether an E after the block that closed last belongs to a value. */
  private boolean closedValue;

  private Layout(List<Token> input, BiConsumer<Token, Message> errors) {
    this.input = input;
    this.errors = errors;
  }

  static List<Token> apply(List<Token> tokens, BiConsumer<Token, Message> errors) {
    Layout layout = new Layout(tokens, errors);
    for (int index = 0; index < tokens.size(); index++) {
      layout.accept(index);
    }
    return layout.output;
  }

  private void accept(int index) {
    Token token = input.get(index);
    if (token.getType() == NEWLINE) {
      return;
    }
    if (token.getType() == EOF) {
      finish(token);
      return;
    }
    boolean startsLine = index == 0 || input.get(index - 1).getType() == NEWLINE;
    if (startsLine && !frame.isBracket() && !continuesLine(index)) {
      startLine(token, index == 0 ? previous : input.get(index - 1));
    }
    switch (token.getType()) {
      case LEFT_BRACE -> openBlock(token, token);
      case LEFT_PAREN, LEFT_BRACKET, FROM_END, LOOP_EACH, FORMAT_BEGIN -> {
        push(new Frame(token, true));
        emit(token);
      }
      case RIGHT_BRACE, RIGHT_PAREN, RIGHT_BRACKET, FORMAT_END -> close(token);
      case IF, SWITCH -> emitBranching(token);
      case CONTINUED_DOT -> emit(retyped(token, DOT));
      case DOT -> {
        // A dot and a space before a member make it private, which changes nothing in a program.
        if (!atStatementStart() || Tokens.touch(token, input.get(index + 1))) {
          emit(token);
        }
      }
      default -> emit(token);
    }
  }

  private boolean continuesLine(int index) {
    Token token = input.get(index);
    Token next = input.get(index + 1);
    if (TokenRoles.isBinaryOperator(previous)) {
      return true;
    }
    return switch (token.getType()) {
      case LEFT_BRACE, RIGHT_BRACE, CONTINUED_DOT -> true;
      case ELSE -> previous.getType() == END_OF_BLOCK && closedValue && !frame.cases;
      case MINUS -> !Tokens.touch(token, next);
      case CARET -> next.getType() != CARET && next.getType() != LOOP_MEMBER;
      case ORDER -> !awaitsCases() && !beginsCase(token);
      default -> TokenRoles.isBinaryOperator(token);
    };
  }

  /** Whether a line is a case of the switch at hand, or of one further out with its indentation. */
  private boolean beginsCase(Token first) {
    return frame.cases
        || outer.stream().anyMatch(each -> each.cases && each.indentation == indentationOf(first));
  }

  private void startLine(Token first, Token newline) {
    int indentation = indentationOf(first);
    if (frame.indentation == UNSET) {
      frame.indentation = indentation;
      return;
    }
    if (indentation > frame.indentation) {
      openBlock(retyped(newline, NEWLINE), Tokens.before(first, INDENTED_BLOCK));
      frame.indentation = indentation;
      return;
    }
    while (indentation < frame.indentation && frame.isIndented() && !outer.isEmpty()) {
      closeBlock(Tokens.after(previous, END_OF_BLOCK));
    }
    boolean valueElse =
        first.getType() == ELSE && closedValue && previous.getType() == END_OF_BLOCK;
    if (indentation != frame.indentation && !valueElse && !frame.isBracket()) {
      errors.accept(first, Message.UNMATCHED_INDENTATION);
    }
    if (first.getType() != ELSE) {
      frame.awaited.clear();
      emit(Tokens.after(previous, NEWLINE));
    }
  }

  /** The width of the blanks that start the token's line; a tab reaches the next multiple of 8. */
  private static int indentationOf(Token first) {
    int lineStart = first.getStartIndex() - first.getCharPositionInLine();
    String before = first.getInputStream().getText(Interval.of(lineStart, first.getStartIndex()));
    int width = 0;
    for (int i = 0; i < before.length() && " \t".indexOf(before.charAt(i)) >= 0; i++) {
      width += before.charAt(i) == '\t' ? 8 - width % 8 : 1;
    }
    return width;
  }

  private void emitBranching(Token token) {
    boolean isIf = token.getType() == IF;
    if (isIf && previous.getType() == ELSE && !closedValue && !frame.value) {
      output.remove(output.size() - 1);
      emit(Tokens.merged(previous, token, ELSE_IF));
    } else if (atStatementStart() && !frame.value) {
      frame.awaited.push(token.getType());
      emit(token);
    } else {
      int type = isIf ? IF_VALUE : SWITCH_VALUE;
      frame.awaited.push(type);
      emit(retyped(token, type));
    }
  }

  private boolean atStatementStart() {
    int type = previous.getType();
    return type == NEWLINE || type == SEMICOLON || type == INDENTED_BLOCK || type == DISABLE;
  }

  private boolean awaitsCases() {
    return !frame.awaited.isEmpty() && Set.of(SWITCH, SWITCH_VALUE).contains(frame.awaited.peek());
  }

  private void openBlock(Token opener, Token at) {
    boolean cases = awaitsCases();
    int owner = frame.awaited.isEmpty() ? UNSET : frame.awaited.pop();
    boolean afterValueElse = previous.getType() == ELSE && closedValue;
    boolean value =
        frame.value
            || owner == IF_VALUE
            || owner == SWITCH_VALUE
            || afterValueElse
            || (previous.getType() == DOT
                && opener.getType() == LEFT_BRACE
                && !startsWithSubject());
    boolean takesValueElse = frame.value || owner == IF_VALUE;
    push(new Frame(opener, value));
    frame.cases = cases;
    frame.takesValueElse = takesValueElse;
    emit(retyped(at, value ? VALUE_BLOCK : INDENTED_BLOCK));
  }

  /**
   * Whether the statement so far is only a name with members, as before the block of {@code a.b.}.
   */
  private boolean startsWithSubject() {
    int index = output.size() - 1;
    while (index >= 0 && Set.of(NAME, DOT, COLON).contains(output.get(index).getType())) {
      index--;
    }
    return index < 0
        || Set.of(NEWLINE, SEMICOLON, INDENTED_BLOCK).contains(output.get(index).getType());
  }

  private void close(Token closer) {
    while (frame.isIndented() && !outer.isEmpty()) {
      closeBlock(Tokens.after(previous, END_OF_BLOCK));
    }
    if (outer.isEmpty() || closerOf(frame.opener) != closer.getType()) {
      errors.accept(closer, Message.NOTHING_TO_CLOSE);
    } else if (closer.getType() == RIGHT_BRACE) {
      closeBlock(retyped(closer, END_OF_BLOCK));
    } else {
      frame = outer.pop();
      emit(closer);
    }
  }

  private static int closerOf(Token opener) {
    return switch (opener.getType()) {
      case LEFT_BRACE -> RIGHT_BRACE;
      case LEFT_PAREN, LOOP_EACH -> RIGHT_PAREN;
      case FORMAT_BEGIN -> FORMAT_END;
      default -> RIGHT_BRACKET;
    };
  }

  private void closeBlock(Token end) {
    boolean value = frame.takesValueElse;
    frame = outer.pop();
    emit(end);
    closedValue = value;
  }

  private void finish(Token end) {
    while (!outer.isEmpty()) {
      if (!frame.isIndented()) {
        String opener = frame.opener.getText();
        errors.accept(
            frame.opener,
            opener.endsWith("(")
                ? Message.UNCLOSED_PARENTHESIS
                : opener.endsWith("[") ? Message.UNCLOSED_BRACKET : Message.UNCLOSED_BRACE);
      }
      closeBlock(Tokens.after(previous, END_OF_BLOCK));
    }
    emit(end);
  }

  private void push(Frame opened) {
    outer.push(frame);
    frame = opened;
  }

  private void emit(Token token) {
    output.add(token);
    previous = token;
    closedValue &= token.getType() == ELSE;
  }
}
