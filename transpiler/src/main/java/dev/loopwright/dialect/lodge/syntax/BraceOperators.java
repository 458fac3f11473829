package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.AMPERSAND;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.AND;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ASSIGN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CARET;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FALLBACK;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GREATER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GREATER_EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.IS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ISNT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LESS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LESS_EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.MINUS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NOT_EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OPERATOR_NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PERCENT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PIPE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PLUS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.POWER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SHIFT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SLASH;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.STAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.UPDATE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.WHOLE_DIVIDE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.XOR;

import dev.loopwright.dialect.lodge.model.OperatorMethods;
import java.util.List;
import java.util.Set;

/** The operators of the brace syntax, as the tokens of the shared grammar. */
final class BraceOperators {
  /** The text is how the other syntax, and so the rules, spell it. */
  private record Infix(String written, int type, String text) {}

  /** Longer spellings come before those that they begin with. */
  private static final List<Infix> INFIX =
      List.of(
          new Infix("&&", AMPERSAND, "&"),
          new Infix("||", PIPE, "|"),
          new Infix("^^", CARET, "^"),
          new Infix("&", AND, "and"),
          new Infix("|", OR, "or"),
          new Infix("^", XOR, "xor"),
          same("and", AND),
          same("or", OR),
          same("<<", SHIFT),
          same(">>", SHIFT),
          same("**", POWER),
          same("*", STAR),
          same("//", WHOLE_DIVIDE),
          same("/", SLASH),
          same("%", PERCENT),
          same("+", PLUS),
          same("-", MINUS),
          same("==", SAME),
          same("!=", NOT_EQUAL),
          same("<=", LESS_EQUAL),
          same(">=", GREATER_EQUAL),
          same("<", LESS),
          same(">", GREATER),
          same("is", IS),
          same("isnt", ISNT));

  private BraceOperators() {}

  private static Infix same(String spelling, int type) {
    return new Infix(spelling, type, spelling);
  }

  /** Copies an infix operator, with the {@code =}, {@code ~} or {@code $} that may follow it. */
  static boolean takeInfix(TokenCursor tokens) {
    if (take(tokens, "!?", FALLBACK, "!?")
        || take(tokens, "?", FALLBACK, "?")
        || tokens.accept(ASSIGN)) {
      return true;
    }
    for (Infix infix : INFIX) {
      boolean computes =
          !Set.of(SAME, NOT_EQUAL, LESS_EQUAL, GREATER_EQUAL, LESS, GREATER, IS, ISNT)
              .contains(infix.type);
      if (computes
          && (take(tokens, infix.written + "=", UPDATE, infix.text + "=")
              || take(tokens, infix.written + ":=", UPDATE, infix.text + "="))) {
        return true;
      }
      for (String suffix : List.of("$~", "~", "$", "")) {
        if (take(tokens, infix.written + suffix, infix.type, infix.text + suffix)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Copies the name of an operator method. */
  static boolean takeMethodName(TokenCursor tokens) {
    if (take(tokens, "[get]", OPERATOR_NAME, OperatorMethods.INDEX)
        || take(tokens, "[]", OPERATOR_NAME, OperatorMethods.INDEX)
        || take(tokens, "[set]", OPERATOR_NAME, "[set]")
        || take(tokens, "->", OPERATOR_NAME, ":")
        || take(tokens, "-|", OPERATOR_NAME, "~")
        || take(tokens, "#", OPERATOR_NAME, "#")
        || take(tokens, "()", OPERATOR_NAME, OperatorMethods.CALL)) {
      return true;
    }
    for (Infix infix : INFIX) {
      for (String suffix : List.of("~", "$", "")) {
        if (take(
            tokens,
            infix.written + suffix,
            OPERATOR_NAME,
            (suffix.isEmpty() ? "" : OperatorMethods.REVERSE) + infix.text)) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean take(TokenCursor tokens, String written, int type, String text) {
    int end = tokens.endOf(tokens.position(), written);
    if (end == tokens.position()) {
      return false;
    }
    tokens.takeJoined(end, type, text);
    return true;
  }
}
