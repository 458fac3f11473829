package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ASSIGN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.AT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BY;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COMMA;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ELLIPSIS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FOR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FROM;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GET;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GREATER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LESS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LIST_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NEW;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OPERATOR_NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OVER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PROMISES;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.RETURN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SET;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.TO;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.TYPE_LIST;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.VAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.WHILE;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.source.Rejection;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/** Copies what stands between a block's keyword and its first statement. */
final class HeaderScanner {
  private static final Set<String> RANGE_WORDS = Set.of("from", "to", "by");

  private final TokenCursor tokens;
  private final TypeScanner types;
  private final LineScanner lines;

  HeaderScanner(TokenCursor tokens, TypeScanner types, LineScanner lines) {
    this.tokens = tokens;
    this.types = types;
    this.lines = lines;
  }

  void loop() {
    tokens.take();
    if (takeOnLine(WHILE)) {
      lines.expression();
    } else if (takeOnLine(FOR)) {
      range();
    } else if (tokens.acceptWord("over", OVER)) {
      sources();
    }
  }

  private void range() {
    int second = tokens.position() + 1;
    boolean untyped = RANGE_WORDS.contains(tokens.at(second).getText());
    if (!takeOnLine(VAR) && !untyped && types.declares(tokens.position())) {
      types.take();
    }
    takeOnLine(NAME);
    if (tokens.acceptWord("from", FROM)) {
      lines.expression();
    }
    if (!tokens.acceptWord("to", TO)) {
      throw new Rejection(tokens.span(tokens.at(tokens.position() - 1)), Message.RANGE_END_MISSING);
    }
    lines.expression();
    if (tokens.acceptWord("by", BY)) {
      lines.expression();
    }
  }

  private void sources() {
    do {
      int end = types.scan(tokens.position());
      if (types.declares(tokens.position()) && !tokens.isWord(end, "from")) {
        types.take();
      }
      if (takeOnLine(OPEN)) {
        while (tokens.type() == NAME || tokens.type() == COMMA) {
          tokens.take();
        }
        takeOnLine(CLOSE);
      } else if (tokens.type() == NAME) {
        tokens.take();
      }
    } while (takeOnLine(COMMA));
    if (tokens.acceptWord("from", FROM)) {
      do {
        lines.expression();
      } while (takeOnLine(COMMA));
    }
    if (tokens.acceptWord("at", AT)) {
      takeOnLine(NAME);
    }
  }

  void swype() {
    tokens.take();
    do {
      if (tokens.type() == NAME && namesVariable(tokens.position())) {
        tokens.take();
        if (!tokens.followsSpace(tokens.position())
            && tokens.type() != COMMA
            && tokens.type() != OPEN) {
          throw new Rejection(tokens.span(tokens.at(tokens.position() - 1)), Message.SWYPE_ON_PART);
        }
        // The specification has `swype a int, b, int` too.
        if (tokens.type() == COMMA && types.isTypeName(tokens.position() + 1)) {
          tokens.skip();
        }
      }
      types.take();
    } while (takeOnLine(COMMA));
  }

  private boolean namesVariable(int index) {
    if (!types.isTypeName(index)) {
      return true;
    }
    return !tokens.startsLine(index + 1)
        && tokens.followsSpace(index + 1)
        && types.scan(index + 1) != TypeScanner.NO_TYPE
        && types.namesAreKnown();
  }

  void classHeader() {
    tokens.take();
    takeOnLine(NAME);
    typeParameters();
    if (tokens.acceptWord("promises", PROMISES)) {
      do {
        types.take();
      } while (takeOnLine(COMMA));
    }
    if (tokens.isWord(tokens.position(), "uses")) {
      throw ForeignSyntax.leftOut(
          tokens.span(tokens.current()), "classes that copy another with `uses`");
    }
  }

  void property() {
    boolean isSetter = tokens.isWord(tokens.position(), "set");
    tokens.takeAs(isSetter ? SET : GET);
    tokens.take();
    types.take();
    if (isSetter && tokens.startsLine(tokens.position() + 1)) {
      takeOnLine(NAME);
    }
  }

  void namedFunction() {
    tokens.take();
    int start = tokens.position();
    if (tokens.type() == NAME || tokens.type() == NEW) {
      tokens.take();
      typeParameters();
    } else if (tokens.type() != Token.EOF) {
      int end = start + 1;
      while (tokens.type(end) != OPEN && !tokens.startsLine(end)) {
        end++;
      }
      tokens.takeJoined(end, OPERATOR_NAME);
    }
    signature();
  }

  void signature() {
    if (!takeOnLine(OPEN)) {
      return;
    }
    while (types.scan(tokens.position()) != TypeScanner.NO_TYPE) {
      parameter();
      if (!tokens.accept(COMMA)) {
        break;
      }
    }
    tokens.accept(CLOSE);
    int start = tokens.position();
    int end = types.scan(start);
    if (end != TypeScanner.NO_TYPE
        && !tokens.startsLine(start)
        && (tokens.startsLine(end) || types.namesAreKnown() || tokens.type(end) == RETURN)) {
      types.take();
    }
  }

  private void parameter() {
    types.take();
    tokens.accept(NAME);
    tokens.accept(ELLIPSIS);
    if (tokens.accept(EQUAL) || tokens.accept(ASSIGN)) {
      lines.argument();
    }
  }

  private boolean takeOnLine(int type) {
    return !tokens.startsLine(tokens.position()) && tokens.accept(type);
  }

  private void typeParameters() {
    if (!tokens.startsLine(tokens.position()) && tokens.acceptAs(LESS, TYPE_LIST)) {
      do {
        if (types.declares(tokens.position())) {
          types.take();
        }
        types.learn(tokens.current().getText());
        tokens.expect(NAME, NAME, "the name of a type parameter");
      } while (tokens.accept(COMMA));
      tokens.expect(GREATER, LIST_CLOSE, "`>`");
    }
  }
}
