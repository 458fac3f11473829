package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.AS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COMMA;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DOT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.IMPORT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INCLUDE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.MODULE_NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.STAR;

/** Copies an import, which both syntaxes write alike. */
final class ImportScanner {
  private ImportScanner() {}

  static boolean isAt(TokenCursor tokens) {
    return isAt(tokens, tokens.position());
  }

  static boolean isAt(TokenCursor tokens, int start) {
    int end = start + 1;
    while (tokens.type(end) == DOT) {
      end += 2;
    }
    boolean includes =
        tokens.type(start) == NAME
            && tokens.isWord(end, "include")
            && !tokens.startsLine(end)
            && !tokens.startsLine(end + 1)
            && (tokens.type(end + 1) == STAR || tokens.type(end + 1) == NAME);
    return includes
        || (tokens.isWord(start, "import")
            && tokens.type(start + 1) == NAME
            && !tokens.startsLine(start + 1));
  }

  static void take(TokenCursor tokens) {
    if (tokens.isWord(tokens.position(), "import")) {
      tokens.takeAs(IMPORT);
    }
    do {
      tokens.expect(NAME, MODULE_NAME, "the name of a module");
    } while (tokens.accept(DOT));
    if (tokens.acceptWord("as", AS)) {
      tokens.expect(NAME, NAME, "a name");
    }
    if (tokens.acceptWord("include", INCLUDE) && !tokens.accept(STAR)) {
      do {
        tokens.expect(NAME, NAME, "a name or `*`");
      } while (tokens.accept(COMMA));
    }
  }
}
