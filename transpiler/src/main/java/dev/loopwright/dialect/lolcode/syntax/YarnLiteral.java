package dev.loopwright.dialect.lolcode.syntax;

import dev.loopwright.dialect.lolcode.messages.Message;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * A YARN literal with its escapes resolved.
 *
 * @param texts what stands before, between and after the interpolations
 * @param names the variable of each {@code :{name}}
 * @param fault what is wrong with an escape, if anything
 */
public record YarnLiteral(List<String> texts, List<String> names, @Nullable Fault fault) {
  /** A message, and the text that it quotes. */
  public record Fault(Message kind, String quoted) {}

  private static final String ESCAPES = ")>o3\":";
  private static final String ESCAPED = "\n\t\007\r\":";
  private static final String OPENERS = "([{";
  private static final String CLOSERS = ")]}";

  /** The text of a token, if it is a faultless YARN without interpolation. */
  public static @Nullable String plainText(Token token) {
    if (token.getType() != LolcodeLexer.STRING) {
      return null;
    }
    YarnLiteral yarn = of(token);
    return yarn.fault == null && yarn.names.isEmpty() ? yarn.texts.get(0) : null;
  }

  public static YarnLiteral of(Token token) {
    String source = token.getText();
    List<String> texts = new ArrayList<>();
    List<String> names = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int at = 1;
    while (at < source.length() - 1) {
      boolean escapes = source.charAt(at) == ':' && at + 2 < source.length();
      int simple = escapes ? ESCAPES.indexOf(source.charAt(at + 1)) : -1;
      int bracket = escapes ? OPENERS.indexOf(source.charAt(at + 1)) : -1;
      if (bracket < 0) {
        text.append(simple < 0 ? source.charAt(at) : ESCAPED.charAt(simple));
        at += simple < 0 ? 1 : 2;
        continue;
      }
      char opener = OPENERS.charAt(bracket);
      int end = source.indexOf(CLOSERS.charAt(bracket), at);
      if (end < 0) {
        Fault fault = new Fault(Message.UNCLOSED_ESCAPE, ":" + opener);
        return new YarnLiteral(texts, names, fault);
      }
      String inside = source.substring(at + 2, end);
      if (opener == '{') {
        texts.add(text.toString());
        names.add(inside);
        text.setLength(0);
      } else {
        try {
          int code = opener == '(' ? Integer.parseInt(inside, 16) : Character.codePointOf(inside);
          if (Character.getType(code) == Character.SURROGATE) {
            throw new IllegalArgumentException("half of a pair");
          }
          text.appendCodePoint(code);
        } catch (IllegalArgumentException unknown) {
          String escape = source.substring(at, end + 1);
          return new YarnLiteral(texts, names, new Fault(Message.NOT_A_CHARACTER, escape));
        }
      }
      at = end + 1;
    }
    texts.add(text.toString());
    return new YarnLiteral(texts, names, null);
  }
}
