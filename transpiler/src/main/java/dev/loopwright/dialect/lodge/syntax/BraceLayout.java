package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.AS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ASSIGN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BINDING;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BLOCK;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BREAK;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLASS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COMMA;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CONTINUE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DOT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ELSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.END_OF_LINE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FOR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FROM;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FUN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.IF;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INTEGER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LESS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LIST_PATTERN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LOOP;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OVER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.RETURN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SEMICOLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.STAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SWITCH;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SWYPE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SWYPE_CASES;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.TUPLE_PATTERN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.TYPE_PATTERN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.UPDATE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.VAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.WHILE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.WILDCARD;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.YIELD;

import dev.loopwright.dialect.lodge.messages.Message;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;

/**
 * Reads the statements of the brace syntax, and gives the parser the tokens that it shares with
 * {@link Layout}.
 */
final class BraceLayout implements BraceExpressions.Statements {
  private final TokenCursor tokens;
  private final BraceTypes types;
  private final BraceExpressions expressions;
  private final BraceDefinitions definitions;

  private BraceLayout(TokenCursor tokens) {
    this.tokens = tokens;
    types = new BraceTypes(tokens);
    expressions = new BraceExpressions(tokens, types, this);
    definitions =
        new BraceDefinitions(tokens, types, expressions, this::statement, this::declaration);
  }

  static List<Token> of(TokenCursor tokens) {
    BraceLayout layout = new BraceLayout(tokens);
    while (tokens.type() != Token.EOF) {
      if (tokens.type() == SEMICOLON) {
        tokens.skip();
      } else {
        layout.statement();
      }
    }
    tokens.take();
    return tokens.output();
  }

  @Override
  public void block() {
    definitions.braces(this::statement);
  }

  @Override
  public boolean compound() {
    int start = tokens.position();
    if (tokens.accept(IF)) {
      conditional();
    } else if (tokens.accept(LOOP)) {
      loop();
    } else if (tokens.acceptAs(SWYPE, SWYPE_CASES)) {
      cases(this::typePattern);
    } else if (tokens.isWord(start, "switch")) {
      tokens.takeAs(SWITCH);
      cases(this::valuePattern);
    } else if (tokens.type() == FUN) {
      definitions.definition();
    }
    return tokens.position() > start;
  }

  @Override
  public void declarationValue() {
    initialiser(BraceExpressions.Within.BRACKETS);
    tokens.insert(END_OF_LINE);
  }

  private void statement() {
    int start = tokens.position();
    if (compound() || definitions.definition() || declaration()) {
      return;
    }
    if (tokens.type() == BRACE_OPEN
        && tokens.type(tokens.afterBracket(start)) != DOT
        && !isTable(start)) {
      tokens.insertAhead(BLOCK);
      block();
      return;
    }
    refuseForeign(start);
    if (ImportScanner.isAt(tokens)) {
      ImportScanner.take(tokens);
    } else if (tokens.accept(BREAK) || tokens.accept(CONTINUE)) {
      if (!atEnd()) {
        tokens.accept(INTEGER);
      }
      if (!atEnd() && tokens.accept(IF)) {
        line();
      }
    } else if (tokens.accept(RETURN) || tokens.accept(YIELD)) {
      if (!atEnd()) {
        values();
      }
    } else {
      values();
      if (tokens.acceptAs(EQUAL, ASSIGN) || tokens.accept(ASSIGN)) {
        values();
      }
    }
    end();
  }

  /** Whether braces that begin a statement hold a set or a dictionary, as a block's value may. */
  private boolean isTable(int open) {
    int end = tokens.afterBracket(open);
    int next = tokens.type(open + 1);
    boolean isLast = tokens.type(end) == BRACE_CLOSE;
    return isLast
        && !TokenRoles.beginsStatement(next)
        && tokens.type(open + 2) != OPEN
        && !Syntaxes.holdsStatements(tokens, open);
  }

  private void refuseForeign(int start) {
    boolean isKeyword = tokens.type(start + 1) == NAME || tokens.type(start + 1) == BRACE_OPEN;
    if (tokens.type() == CLASS) {
      throw Syntaxes.mixed(tokens, "braces", "those go with `struct`, not `class`");
    } else if (tokens.isWord(start, "with") && isKeyword) {
      throw ForeignSyntax.leftOut(tokens.span(tokens.current()), "`with` statements");
    } else if (tokens.type() == WHILE || tokens.type() == FOR) {
      throw tokens.reject(Message.LOOP_KEYWORD_MISSING, tokens.current().getText());
    } else if (isKeyword
        && Set.of("try", "catch", "throw", "raise").contains(tokens.current().getText())) {
      throw tokens.reject(Message.EXCEPTIONS);
    }
  }

  /** Copies an expression, or several with commas between them as a tuple. */
  private void values() {
    int index = tokens.position();
    while (!Set.of(
                COMMA, ASSIGN, EQUAL, UPDATE, SEMICOLON, BRACE_CLOSE, LESS, LOOP, SWYPE, Token.EOF)
            .contains(tokens.type(index))
        && !tokens.isWord(index, "switch")
        && (index == tokens.position() || !tokens.startsLine(index))) {
      index = TokenRoles.isOpener(tokens.type(index)) ? tokens.afterBracket(index) : index + 1;
    }
    if (tokens.type(index) != COMMA) {
      line();
      return;
    }
    tokens.insertAhead(OPEN);
    do {
      expressions.expression(BraceExpressions.Within.TUPLE);
    } while (tokens.accept(COMMA));
    tokens.insert(CLOSE);
  }

  private boolean declaration() {
    if (ImportScanner.isAt(tokens)
        || tokens.isWord(tokens.position(), "with")
        || tokens.isWord(tokens.position(), "throw")
        || !(tokens.accept(VAR) || types.beforeName())) {
      return false;
    }
    tokens.acceptWord("as", AS);
    initialiser(BraceExpressions.Within.LINE);
    end();
    return true;
  }

  private void initialiser(BraceExpressions.Within within) {
    tokens.expect(NAME, NAME, "a name");
    if (tokens.accept(ASSIGN) || tokens.accept(EQUAL)) {
      expressions.expression(within);
    }
  }

  private void conditional() {
    line();
    block();
    if (tokens.accept(ELSE)) {
      if (tokens.accept(IF)) {
        conditional();
      } else {
        block();
      }
    }
  }

  private void loop() {
    int start = tokens.position();
    if (tokens.acceptAs(FOR, OVER)) {
      do {
        element();
      } while (tokens.accept(COMMA));
      if (tokens.isWord(tokens.position(), "from") || tokens.isWord(tokens.position(), "to")) {
        throw Syntaxes.mixed(tokens, "braces", "those go with `loop for i = <0:10>`");
      }
      if (!tokens.acceptAs(ASSIGN, FROM)) {
        tokens.expect(EQUAL, FROM, "`=`");
      }
      do {
        expressions.source();
      } while (tokens.accept(COMMA));
    } else if (tokens.isWord(start, "over") && tokens.type(start + 1) == NAME) {
      throw Syntaxes.mixed(tokens, "braces", "those go with `loop for x = xs`");
    } else if (tokens.type() != BRACE_OPEN && !tokens.startsLine(start)) {
      if (!tokens.accept(WHILE)) {
        tokens.insertAhead(WHILE);
      }
      line();
    }
    block();
  }

  private void element() {
    if (!tokens.isWord(tokens.position() + 1, "from")
        && !tokens.isWord(tokens.position() + 1, "to")) {
      types.beforeName();
    }
    if (tokens.accept(OPEN)) {
      expressions.items(CLOSE, CLOSE, () -> tokens.expect(NAME, NAME, "a name"));
    } else {
      tokens.expect(NAME, NAME, "a name");
    }
  }

  private void cases(Runnable pattern) {
    expressions.list();
    definitions.braces(
        () -> {
          do {
            pattern.run();
          } while (tokens.accept(COMMA));
          tokens.expect(COLON, COLON, "`:`");
          if (tokens.type() != BRACE_OPEN) {
            throw tokens.expected("`{`");
          }
          block();
          if (tokens.type() == COMMA) {
            tokens.skip();
          }
        });
  }

  private void typePattern() {
    if (!tokens.acceptAs(STAR, WILDCARD)) {
      tokens.insertAhead(TYPE_PATTERN);
      types.require();
      tokens.accept(NAME);
    }
  }

  private void valuePattern() {
    int start = tokens.position();
    boolean isLone = Set.of(COMMA, COLON, CLOSE, SQUARE_CLOSE).contains(tokens.type(start + 1));
    if (tokens.acceptAs(STAR, WILDCARD) || (isLone && tokens.acceptAs(NAME, BINDING))) {
      return;
    }
    if (tokens.acceptAs(SQUARE_OPEN, LIST_PATTERN)) {
      patterns(SQUARE_CLOSE, "`]`");
    } else if (tokens.acceptAs(OPEN, TUPLE_PATTERN)) {
      patterns(CLOSE, "`)`");
    } else {
      line();
    }
  }

  private void patterns(int closer, String spelling) {
    while (tokens.type() != closer) {
      valuePattern();
      if (tokens.type() != COMMA) {
        break;
      }
      if (tokens.type(tokens.position() + 1) == closer) {
        tokens.skip();
      } else {
        tokens.take();
      }
    }
    tokens.expect(closer, CLOSE, "`,` or " + spelling);
  }

  private void line() {
    expressions.expression(BraceExpressions.Within.LINE);
  }

  private void end() {
    if (!atEnd()) {
      throw tokens.misfit();
    }
    tokens.insert(END_OF_LINE);
  }

  private boolean atEnd() {
    return tokens.type() == SEMICOLON
        || tokens.type() == BRACE_CLOSE
        || tokens.startsLine(tokens.position());
  }
}
