package dev.loopwright.dialect.elevenl.syntax;

import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FORMAT_BEGIN;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FORMAT_END;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FORMAT_SPEC;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FORMAT_STRING;
import static dev.loopwright.dialect.elevenl.syntax.ElevenlLexer.FORMAT_TEXT;

import dev.loopwright.frontend.syntax.Tokens;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Cuts {@code f:‘x = {x:3}’} into its text, the tokens of its expressions, and their formats. */
final class FormatStringSplitter {
  private final Token whole;
  private final char[] text;
  private final List<Token> tokens = new ArrayList<>();

  private FormatStringSplitter(Token whole) {
    this.whole = whole;
    this.text = whole.getText().toCharArray();
  }

  static List<Token> split(Token formatString) {
    return new FormatStringSplitter(formatString).split();
  }

  private List<Token> split() {
    int end = text.length - 1;
    int start = "f:‘".length();
    add(FORMAT_BEGIN, 0, start);
    for (int at = start; at < end; at++) {
      if (text[at] == '{' && text[at + 1] == '{') {
        at++;
      } else if (text[at] == '{') {
        add(FORMAT_TEXT, start, at);
        at = field(at + 1, end);
        start = Math.min(at + 1, end);
      }
    }
    add(FORMAT_TEXT, start, end);
    add(FORMAT_END, end, end + 1);
    return tokens;
  }

  /** Adds a field's tokens, and returns the place of its closing brace. */
  private int field(int start, int limit) {
    int close = start;
    for (int depth = 0; close < limit && (text[close] != '}' || depth > 0); close++) {
      depth += text[close] == '{' ? 1 : text[close] == '}' ? -1 : 0;
    }
    int spec = close;
    while (spec > start && "<>.0123456789".indexOf(text[spec - 1]) >= 0) {
      spec--;
    }
    boolean hasSpec = spec > start && spec < close && text[spec - 1] == ':';
    int expressionEnd = hasSpec ? spec - 1 : close;
    CharBuffer expression = CharBuffer.wrap(Arrays.copyOfRange(text, start, expressionEnd));
    CharStream characters = CodePointCharStream.fromBuffer(CodePointBuffer.withChars(expression));
    for (Token inner : new ElevenlLexer(characters).getAllTokens()) {
      if (inner.getChannel() == Token.DEFAULT_CHANNEL) {
        add(inner.getType(), start + inner.getStartIndex(), start + inner.getStopIndex() + 1);
      }
    }
    add(FORMAT_SPEC, hasSpec ? spec : close, close);
    return close;
  }

  private void add(int type, int start, int end) {
    CommonToken token = Tokens.retyped(whole, type);
    token.setStartIndex(whole.getStartIndex() + start);
    token.setStopIndex(whole.getStartIndex() + end - 1);
    if (type == FORMAT_TEXT || type == FORMAT_END) {
      // Otherwise a lone quote or dash would be taken for a stray character.
      token.setText(whole.getText());
    }
    tokens.addAll(type == FORMAT_STRING ? split(token) : List.of(token));
  }
}
