package dev.loopwright.dialect.lolcode.syntax;

import dev.loopwright.dialect.lolcode.messages.Message;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.source.Problems;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Names what other versions of LOLCODE have and lci lacks, which would be a bare syntax error. */
final class LeftOut {
  private LeftOut() {}

  static void report(List<Token> tokens, Parsing parsing, Problems problems) {
    for (int i = 1; i < tokens.size() - 1; i++) {
      String feature = featureAt(tokens, i);
      if (feature != null) {
        problems.error(parsing.span(tokens.get(i)), Message.LEFT_OUT, feature);
      }
    }
  }

  private static @Nullable String featureAt(List<Token> tokens, int at) {
    Token token = tokens.get(at);
    int before = tokens.get(at - 1).getType();
    if (before == LolcodeLexer.NEWLINE && token.getType() == LolcodeLexer.IZ) {
      return "the `IZ ...?` conditional of LOLCODE 1.0";
    } else if (before == LolcodeLexer.NEWLINE
        && token.getText().equals("WAZZUP")
        && tokens.get(at + 1).getType() == LolcodeLexer.NEWLINE) {
      return "a `WAZZUP` section, which no version of the specification has,";
    } else if (token.getType() == LolcodeLexer.SMOOSH
        && before == LolcodeLexer.NAME
        && at > 2
        && (tokens.get(at - 2).getType() == LolcodeLexer.IM_LIEK
            || tokens.get(at - 2).getType() == LolcodeLexer.ITZ_LIEK_A
            || (tokens.get(at - 3).getType() == LolcodeLexer.ITZ
                && tokens.get(at - 2).getText().equals("A")))) {
      return "mixing BUKKITs with `SMOOSH`";
    }
    return null;
  }
}
