package dev.loopwright.frontend.syntax;

import dev.loopwright.ast.DepthLimit;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.misc.Pair;

/**
 * Refuses too many tokens, or too many open brackets, as a file is read and before it is parsed.
 */
final class TokenLimit extends CommonTokenFactory {
  private static final int MOST_TOKENS = 1_000_000;
  private static final int DEEPEST_BRACKETS = 1_200;

  private final SourceFile source;
  private int count;
  private int brackets;

  TokenLimit(SourceFile source) {
    this.source = source;
  }

  @Override
  public CommonToken create(
      Pair<TokenSource, CharStream> origin,
      int type,
      String text,
      int channel,
      int start,
      int stop,
      int line,
      int column) {
    if (++count > MOST_TOKENS) {
      throw new Rejection(source.span(start, stop + 1), CoreMessage.TOO_MANY_TOKENS);
    }
    // A token that the parser makes up to get past an error is at -1.
    if (start >= 0 && start <= stop && stop < source.text().length()) {
      followBrackets(start, stop);
    }
    return super.create(origin, type, text, channel, start, stop, line, column);
  }

  /** ANTLR may look ahead over all that a bracket holds before {@link NestingLimit} sees any. */
  private void followBrackets(int start, int stop) {
    char last = source.text().charAt(stop);
    if (last == ')' || last == ']') {
      brackets = Math.max(0, brackets - 1);
    } else if (start == stop && (last == '(' || last == '[') && ++brackets > DEEPEST_BRACKETS) {
      throw DepthLimit.exceeded(source.span(start, stop + 1));
    }
  }
}
