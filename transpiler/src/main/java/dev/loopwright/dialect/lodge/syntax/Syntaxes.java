package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ASSIGN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BANG;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLASS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COMMA;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DECREMENT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ELSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FORMAT_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FORMAT_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FUN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GREATER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.IF;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INCREMENT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INTERFACE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LOOP;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NONE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.QUESTION;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SEMICOLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SWYPE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.UPDATE;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Syntax;
import dev.loopwright.dialect.lodge.model.TypeNames;
import dev.loopwright.source.Rejection;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;

/** Tells which of the two syntaxes a file is in. */
final class Syntaxes {
  private Syntaxes() {}

  /**
   * That of its first block. A file without blocks has braces if it uses what only they have, or
   * imports a file that has them and uses nothing that they lack.
   */
  static Syntax of(TokenCursor tokens, boolean importsBraces) {
    TypeScanner types = new TypeScanner(tokens);
    boolean hinted = false;
    for (int index = 0; index < tokens.size(); index++) {
      int type = tokens.type(index);
      if (tokens.spell(index, "=>")) {
        return Syntax.BRACES;
      } else if (beginsHeader(tokens, index)) {
        return headerHasBrace(tokens, types, index) ? Syntax.BRACES : Syntax.SEMICOLONS;
      }
      hinted |=
          type == FORMAT_OPEN
              || type == QUESTION
              || tokens.spell(index, "->")
              || tokens.spell(index, ":>")
              || tokens.spell(index, "<:")
              || tokens.spell(index, "{>")
              || tokens.spell(index, "{$")
              || (type == BRACE_OPEN && holdsStatements(tokens, index));
    }
    return hinted || (importsBraces && !usesFirstSyntax(tokens))
        ? Syntax.BRACES
        : Syntax.SEMICOLONS;
  }

  private static boolean usesFirstSyntax(TokenCursor tokens) {
    Set<String> words = new HashSet<>(TypeNames.all(Syntax.SEMICOLONS));
    words.removeAll(TypeNames.all(Syntax.BRACES));
    words.add("new");
    return IntStream.range(0, tokens.size())
        .anyMatch(index -> words.contains(tokens.at(index).getText()));
  }

  private static boolean beginsHeader(TokenCursor tokens, int index) {
    return switch (tokens.type(index)) {
      case IF, LOOP, SWYPE, FUN, CLASS, INTERFACE -> true;
      case NAME ->
          Set.of("struct", "enum", "switch", "with").contains(tokens.at(index).getText())
              && tokens.type(index + 1) != BRACE_OPEN
              && headerHasBrace(tokens, new TypeScanner(tokens), index);
      default -> false;
    };
  }

  private static boolean headerHasBrace(TokenCursor tokens, TypeScanner types, int keyword) {
    int index = keyword + 1;
    while (!opensBlock(tokens, types, index)) {
      int type = tokens.type(index);
      boolean ended =
          tokens.startsLine(index)
              && (tokens.type(index - 1) == GREATER || !TokenRoles.isInfix(tokens.type(index - 1)));
      if (ended || type == Token.EOF || type == SEMICOLON) {
        return false;
      }
      index = TokenRoles.isOpener(type) ? tokens.afterBracket(index) : index + 1;
    }
    return true;
  }

  /** Whether a brace stands here that begins neither a type nor an operand. */
  static boolean opensBlock(TokenCursor tokens, TypeScanner types, int index) {
    int before = tokens.type(index - 1);
    boolean afterHeader =
        TokenRoles.isOperand(before)
            || TokenRoles.isCloser(before)
            || Set.of(
                    LOOP, ELSE, GREATER, QUESTION, BANG, COLON, INCREMENT, DECREMENT, FORMAT_CLOSE)
                .contains(before);
    if (tokens.type(index) != BRACE_OPEN || !afterHeader || tokens.isWord(index - 1, "from")) {
      return false;
    }
    int end = types.scan(index);
    return end == TypeScanner.NO_TYPE
        || (tokens.type(index + 1) == NONE && end == index + 3)
        || !(types.namesAreKnown() || (tokens.type(end) == NAME && !tokens.startsLine(end)));
  }

  /** Whether the braces that open here hold what no set or dictionary could. */
  static boolean holdsStatements(TokenCursor tokens, int open) {
    int end = tokens.afterBracket(open) - 1;
    int index = open + 1;
    while (index < end && tokens.type(index) != COMMA && tokens.type(index) != COLON) {
      int type = tokens.type(index);
      int before = tokens.type(index - 1);
      boolean followsOperand = TokenRoles.isOperand(before) || TokenRoles.isCloser(before);
      if (type == ASSIGN
          || type == EQUAL
          || type == UPDATE
          || (followsOperand && TokenRoles.isOperand(type))) {
        return true;
      } else if (type == FUN) {
        return false;
      }
      index = TokenRoles.isOpener(type) ? tokens.afterBracket(index) : index + 1;
    }
    return false;
  }

  static Rejection mixed(TokenCursor tokens, String first, String fault) {
    return tokens.reject(Message.MIXED_SYNTAXES, first, fault);
  }
}
