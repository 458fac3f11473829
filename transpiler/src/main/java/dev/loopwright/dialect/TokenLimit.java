package dev.loopwright.dialect;

import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.misc.Pair;

/** Refuses a file with too many tokens as it is read, long before its trees fill the memory. */
final class TokenLimit extends CommonTokenFactory {
  private static final int MOST_TOKENS = 1_000_000;

  private final SourceFile source;
  private int count;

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
      throw new Rejection(
          source.span(start, stop + 1),
          "the program is too large: a file may have a million words, numbers and signs");
    }
    return super.create(origin, type, text, channel, start, stop, line, column);
  }
}
