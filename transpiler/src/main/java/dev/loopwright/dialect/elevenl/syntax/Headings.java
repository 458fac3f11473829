package dev.loopwright.dialect.elevenl.syntax;

import dev.loopwright.frontend.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Brings two special forms of a method into the ordinary one. */
public final class Headings {
  /** The name of the method that {@code F.destructor} defines. */
  public static final String DESTRUCTOR = "destructor";

  private Headings() {}

  /** Gives a destructor a name and parentheses, and drops a body that is only {@code ...}. */
  static List<Token> apply(List<Token> tokens) {
    List<Token> result = new ArrayList<>();
    boolean afterHeading = false;
    int next = 0;
    while (next < tokens.size()) {
      if (afterHeading && isEllipsisLine(tokens, next)) {
        next += 3;
        continue;
      }
      Token token = tokens.get(next++);
      boolean startsLine =
          result.isEmpty() || result.get(result.size() - 1).getType() == ElevenlLexer.NEWLINE;
      afterHeading = token.getType() == ElevenlLexer.FUNCTION || (afterHeading && !startsLine);
      result.add(token);
      if (isDestructor(token)) {
        CommonToken name = Tokens.after(token, ElevenlLexer.NAME);
        name.setText(DESTRUCTOR);
        result.add(name);
        if (tokens.get(next).getType() != ElevenlLexer.LEFT_PAREN) {
          result.add(Tokens.after(token, ElevenlLexer.LEFT_PAREN));
          result.add(Tokens.after(token, ElevenlLexer.RIGHT_PAREN));
        }
      }
    }
    return result;
  }

  public static boolean isDestructor(Token token) {
    return token.getType() == ElevenlLexer.FUNCTION && token.getText().endsWith("." + DESTRUCTOR);
  }

  private static boolean isEllipsisLine(List<Token> tokens, int start) {
    return start + 3 < tokens.size()
        && tokens.get(start).getType() == ElevenlLexer.NEWLINE
        && tokens.get(start + 1).getText().equals("..")
        && tokens.get(start + 2).getText().equals(".")
        && Set.of(ElevenlLexer.NEWLINE, Token.EOF).contains(tokens.get(start + 3).getType());
  }
}
