package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FORMAT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FORMAT_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FORMAT_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FORMAT_TEXT;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Tokens;
import dev.loopwright.source.Rejection;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Takes a format string apart into its texts and the tokens of its fields. */
final class FormatStrings {
  private final Parsing parsing;
  private final LodgeLexer lexer;

  FormatStrings(Parsing parsing) {
    this.parsing = parsing;
    lexer = parsing.reporting(new LodgeLexer(parsing.characters()));
  }

  void expand(Token format, List<Token> into) {
    String text = format.getText();
    int offset = format.getStartIndex();
    int last = text.length() - 1;
    into.add(part(format, FORMAT_OPEN, 0, 2));
    int start = 2;
    int at = start;
    while (at < last) {
      boolean isDoubled = text.startsWith("{{", at) || text.startsWith("}}", at);
      if (isDoubled || text.charAt(at) == '{') {
        into.add(part(format, FORMAT_TEXT, start, isDoubled ? at + 1 : at));
        start = isDoubled ? at + 2 : field(format, offset + at, into) - offset;
        at = start;
      } else {
        at += text.charAt(at) == '\\' ? 2 : 1;
      }
    }
    into.add(part(format, FORMAT_TEXT, start, last));
    into.add(part(format, FORMAT_CLOSE, last, last + 1));
  }

  /** Returns the offset after the field. */
  private int field(Token format, int start, List<Token> into) {
    if (format.getText().indexOf('}', start - format.getStartIndex()) < 0) {
      throw new Rejection(parsing.span(format), Message.UNCLOSED_FORMAT_FIELD);
    }
    lexer.reset();
    lexer.getInputStream().seek(start);
    lexer.setLine(format.getLine());
    int depth = 0;
    Token token;
    do {
      token = lexer.nextToken();
      if (token.getType() == Token.EOF || token.getStopIndex() >= format.getStopIndex()) {
        throw new Rejection(parsing.span(format), Message.UNCLOSED_FORMAT_FIELD);
      }
      depth += token.getType() == BRACE_OPEN ? 1 : token.getType() == BRACE_CLOSE ? -1 : 0;
      if (token.getType() == FORMAT) {
        expand(token, into);
      } else {
        into.add(token);
      }
    } while (depth > 0);
    return token.getStopIndex() + 1;
  }

  private static Token part(Token format, int type, int start, int end) {
    CommonToken part = Tokens.retyped(format, type);
    part.setStartIndex(format.getStartIndex() + start);
    part.setStopIndex(format.getStartIndex() + end - 1);
    part.setText(format.getText().substring(start, end));
    return part;
  }
}
