package dev.loopwright.dialect.lolcode.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Finds the calls of {@code HOW DUZ I} functions, which only their arity sets apart from names. */
final class BareCalls {
  private static final Set<Integer> BEFORE_A_NAME =
      Set.of(
          LolcodeLexer.IZ,
          LolcodeLexer.SLOT,
          LolcodeLexer.HAS_A,
          LolcodeLexer.GTFO,
          LolcodeLexer.GIMMEH,
          LolcodeLexer.EATIN_UR);
  private static final Set<Integer> AFTER_A_NAME =
      Set.of(LolcodeLexer.R, LolcodeLexer.UPPIN, LolcodeLexer.NERFIN);
  private static final Set<Integer> AFTER_THE_LAST_OPERAND =
      Set.of(LolcodeLexer.NEWLINE, LolcodeLexer.MKAY, LolcodeLexer.TIL, LolcodeLexer.WILE);

  private BareCalls() {}

  /** Gives those calls the token type {@code FUNCTION}, and returns each function's arity. */
  static Map<String, Integer> mark(List<Token> tokens) {
    Map<String, Integer> arities = new HashMap<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).getType() == LolcodeLexer.HOW_DUZ) {
        List<String> names = new ArrayList<>();
        for (; tokens.get(i).getType() != LolcodeLexer.NEWLINE; i++) {
          if (tokens.get(i).getType() == LolcodeLexer.NAME) {
            names.add(tokens.get(i).getText());
          }
        }
        if (names.size() >= 2) {
          arities.putIfAbsent(names.get(1), names.size() - 2);
        }
      }
    }
    boolean inHeading = false;
    for (int i = 1; i < tokens.size() - 1; i++) {
      CommonToken token = (CommonToken) tokens.get(i);
      int type = token.getType();
      inHeading =
          type == LolcodeLexer.HOW_DUZ
              || type == LolcodeLexer.HOW_IZ
              || (inHeading && type != LolcodeLexer.NEWLINE);
      Integer arity = type == LolcodeLexer.NAME ? arities.get(token.getText()) : null;
      int after = tokens.get(i + 1).getType();
      if (arity != null
          && !inHeading
          && !BEFORE_A_NAME.contains(tokens.get(i - 1).getType())
          && !AFTER_A_NAME.contains(after)
          && (arity == 0 || !AFTER_THE_LAST_OPERAND.contains(after))) {
        token.setType(LolcodeLexer.FUNCTION);
      }
    }
    return arities;
  }
}
