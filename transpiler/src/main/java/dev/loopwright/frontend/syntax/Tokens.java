package dev.loopwright.frontend.syntax;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Makes tokens for the front ends that settle layout before they parse. */
public final class Tokens {
  private Tokens() {}

  /** Whether no space lies between them. */
  public static boolean touch(Token left, Token right) {
    return left.getStopIndex() + 1 == right.getStartIndex();
  }

  public static CommonToken retyped(Token token, int type) {
    CommonToken copy = new CommonToken(token);
    copy.setType(type);
    return copy;
  }

  /** One token that covers both. */
  public static CommonToken merged(Token first, Token last, int type) {
    CommonToken token = retyped(first, type);
    token.setStopIndex(last.getStopIndex());
    return token;
  }

  /** A token without text, placed where {@code next} starts. */
  public static CommonToken before(Token next, int type) {
    CommonToken token = retyped(next, type);
    token.setStopIndex(next.getStartIndex() - 1);
    token.setText("");
    return token;
  }

  /** A token without text, placed where {@code previous} ends. */
  public static CommonToken after(Token previous, int type) {
    CommonToken token = retyped(previous, type);
    token.setStartIndex(previous.getStopIndex() + 1);
    token.setText("");
    return token;
  }
}
