package dev.loopwright.dialect.lodge.syntax;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Tokens;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.MessageKind;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Copies the lexer's tokens to the parser's, one at a time, with room to retag and to insert. */
final class TokenCursor {
  /** The names of the types that the file's imports bring. */
  final Set<String> importedTypes = new HashSet<>();

  private final List<Token> all;
  private final Parsing parsing;
  private final List<CommonToken> visible = new ArrayList<>();
  private final List<Token> output = new ArrayList<>();
  private int copied;
  private int position;

  /** The tokens must end with EOF. */
  TokenCursor(List<Token> all, Parsing parsing) {
    this.parsing = parsing;
    this.all = all;
    for (Token token : all) {
      if (token.getChannel() == Token.DEFAULT_CHANNEL) {
        visible.add((CommonToken) token);
      }
    }
  }

  Span span(Token token) {
    return parsing.span(token);
  }

  int position() {
    return position;
  }

  int size() {
    return visible.size();
  }

  Token at(int index) {
    return visible.get(Math.max(0, Math.min(index, visible.size() - 1)));
  }

  int type(int index) {
    return at(index).getType();
  }

  Token current() {
    return at(position);
  }

  int type() {
    return type(position);
  }

  boolean isWord(int index, String word) {
    return type(index) == LodgeLexer.NAME && at(index).getText().equals(word);
  }

  boolean startsLine(int index) {
    return type(index) == Token.EOF || at(index).getLine() > at(index - 1).getLine();
  }

  boolean followsSpace(int index) {
    return !Tokens.touch(at(index - 1), at(index));
  }

  void retag(int index, int type) {
    visible.get(index).setType(type);
  }

  /** Copies the current token, and the comments before it. */
  void take() {
    Token token = current();
    Token next;
    do {
      next = all.get(copied++);
      output.add(next);
    } while (next != token);
    position++;
  }

  void takeAs(int type) {
    Token token = current();
    take();
    output.set(output.size() - 1, Tokens.retyped(token, type));
  }

  void takeUpTo(int end) {
    while (position < end) {
      take();
    }
  }

  /** Copies the tokens before {@code end} as a single one. */
  void takeJoined(int end, int type) {
    takeJoined(end, type, text(position, end));
  }

  void skip() {
    take();
    output.remove(output.size() - 1);
  }

  /** Adds a token without text, right after the last one copied. */
  void insert(int type) {
    output.add(Tokens.after(at(position - 1), type));
  }

  List<Token> output() {
    return output;
  }

  void takeJoined(int end, int type, String text) {
    CommonToken joined = Tokens.merged(current(), at(end - 1), type);
    joined.setText(text);
    take();
    output.set(output.size() - 1, joined);
    while (position < end) {
      skip();
    }
  }

  String text(int start, int end) {
    return IntStream.range(start, end)
        .mapToObj(index -> at(index).getText())
        .collect(Collectors.joining());
  }

  /** Whether tokens that touch each other spell this, from the given one on. */
  boolean spell(int start, String symbol) {
    return endOf(start, symbol) > start;
  }

  /** The index after the touching tokens that spell this, or {@code start} if they do not. */
  int endOf(int start, String symbol) {
    int end = start + 1;
    while (text(start, end).length() < symbol.length()
        && type(end) != Token.EOF
        && !followsSpace(end)) {
      end++;
    }
    return text(start, end).equals(symbol) ? end : start;
  }

  /** Adds a token without text, right before the current one. */
  void insertAhead(int type) {
    output.add(Tokens.before(current(), type));
  }

  /** Copies the current token if it is of this type. */
  boolean accept(int type) {
    return acceptAs(type, type);
  }

  boolean acceptAs(int type, int meaning) {
    boolean found = type() == type;
    if (found) {
      takeAs(meaning);
    }
    return found;
  }

  /** Copies the current token, if it is this word and on the same line, as a keyword. */
  boolean acceptWord(String word, int meaning) {
    return !startsLine(position) && isWord(position, word) && acceptAs(LodgeLexer.NAME, meaning);
  }

  void expect(int type, int meaning, String what) {
    if (!acceptAs(type, meaning)) {
      throw expected(what);
    }
  }

  Rejection expected(String what) {
    return type() == Token.EOF
        ? new Rejection(span(at(position - 1)), Message.EXPECTED_AFTER, what)
        : new Rejection(
            Problem.error(
                    span(current()),
                    CoreMessage.EXPECTED_OTHER,
                    what,
                    "`" + current().getText() + "`")
                .as(Problem.Category.SYNTAX));
  }

  Rejection reject(MessageKind kind, Object... arguments) {
    return new Rejection(span(current()), kind, arguments);
  }

  /** Keeps what the scan copies only if it succeeds. */
  boolean attempt(BooleanSupplier scan) {
    int oldCopied = copied;
    int oldPosition = position;
    int oldSize = output.size();
    if (scan.getAsBoolean()) {
      return true;
    }
    copied = oldCopied;
    position = oldPosition;
    output.subList(oldSize, output.size()).clear();
    return false;
  }

  /** The index after the bracket that opens at {@code start}. */
  int afterBracket(int start) {
    int depth = 0;
    int index = start;
    do {
      int type = type(index++);
      depth += TokenRoles.isOpener(type) ? 1 : TokenRoles.isCloser(type) ? -1 : 0;
    } while (depth > 0 && type(index) != Token.EOF);
    return index;
  }

  Rejection misfit() {
    return new Rejection(
        Problem.error(span(current()), Message.DOES_NOT_FIT, current().getText())
            .as(Problem.Category.SYNTAX));
  }
}
