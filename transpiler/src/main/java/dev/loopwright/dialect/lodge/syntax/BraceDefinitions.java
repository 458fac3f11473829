package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ASSIGN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BODY;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COMMA;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.END_OF_LINE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ENUM;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FUN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GET;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INTERFACE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NO_BODY;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PROMISES;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.RESULT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SEMICOLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SET;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.STRUCT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.VAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.WRAPS;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.source.Rejection;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;

/** Copies the functions, structs, interfaces and enums of the brace syntax. */
final class BraceDefinitions {
  private final TokenCursor tokens;
  private final BraceTypes types;
  private final BraceExpressions expressions;
  private final Runnable statement;
  private final BooleanSupplier declaration;

  BraceDefinitions(
      TokenCursor tokens,
      BraceTypes types,
      BraceExpressions expressions,
      Runnable statement,
      BooleanSupplier declaration) {
    this.tokens = tokens;
    this.types = types;
    this.expressions = expressions;
    this.statement = statement;
    this.declaration = declaration;
  }

  /** Copies a pair of braces and the items between them. */
  void braces(Runnable item) {
    Token opener = tokens.current();
    if (tokens.type() == EQUAL) {
      throw tokens.reject(Message.SINGLE_EQUALS);
    } else if (tokens.type() != BRACE_OPEN && lacksBraces()) {
      throw Syntaxes.mixed(tokens, "braces", "this one has none");
    }
    tokens.expect(BRACE_OPEN, END_OF_LINE, "`{`");
    while (!tokens.acceptAs(BRACE_CLOSE, SEMICOLON)) {
      if (tokens.type() == Token.EOF) {
        throw new Rejection(tokens.span(opener), Message.UNCLOSED, "{");
      } else if (tokens.type() == SEMICOLON) {
        tokens.skip();
      } else {
        item.run();
      }
    }
  }

  private boolean lacksBraces() {
    return IntStream.range(tokens.position(), tokens.size())
        .anyMatch(index -> tokens.type(index) == SEMICOLON);
  }

  /** Copies a definition, and says whether there was one. */
  boolean definition() {
    int start = tokens.position();
    if (tokens.type() == FUN && tokens.type(start + 1) != OPEN) {
      types.scoped(() -> function(false));
    } else if (tokens.type() == INTERFACE || begins("struct")) {
      types.scoped(this::struct);
    } else if (begins("enum")) {
      tokens.takeAs(ENUM);
      tokens.take();
      braces(this::enumValue);
    }
    return tokens.position() > start;
  }

  private boolean begins(String word) {
    return tokens.isWord(tokens.position(), word) && tokens.type(tokens.position() + 1) == NAME;
  }

  private void function(boolean isAbstract) {
    tokens.take();
    if (!tokens.accept(NAME) && !BraceOperators.takeMethodName(tokens)) {
      throw tokens.expected("the name of a function");
    }
    types.parameters();
    boolean hasResult =
        tokens.attempt(
            () -> {
              tokens.insertAhead(RESULT);
              return types.type() && tokens.type() == OPEN;
            });
    expressions.parameters();
    if (!hasResult && tokens.type() != BRACE_OPEN && !tokens.startsLine(tokens.position())) {
      types.type();
    }
    body(isAbstract);
  }

  private void body(boolean isAbstract) {
    if (isAbstract) {
      tokens.insert(NO_BODY);
    } else {
      braces(statement);
    }
  }

  private void struct() {
    boolean isInterface = tokens.type() == INTERFACE;
    tokens.takeAs(isInterface ? INTERFACE : STRUCT);
    tokens.expect(NAME, NAME, "a name");
    types.parameters();
    if (!isInterface && tokens.type() == OPEN) {
      expressions.parameters();
    }
    promises();
    braces(() -> member(isInterface));
  }

  private void enumValue() {
    tokens.insertAhead(STRUCT);
    tokens.expect(NAME, NAME, "the name of a value");
    if (tokens.type() == BRACE_OPEN) {
      braces(() -> member(false));
    } else {
      tokens.insert(END_OF_LINE);
      tokens.insert(SEMICOLON);
    }
    if (tokens.type() == COMMA) {
      tokens.skip();
    }
  }

  private boolean promises() {
    if (!begins("promises")) {
      return false;
    }
    tokens.takeAs(PROMISES);
    do {
      types.require();
    } while (tokens.accept(COMMA));
    return true;
  }

  private void member(boolean isAbstract) {
    int start = tokens.position();
    if (tokens.type() == FUN) {
      types.scoped(() -> function(isAbstract));
    } else if (tokens.isWord(start, "get") || tokens.isWord(start, "set")) {
      property(isAbstract);
    } else if (begins("wraps")) {
      tokens.takeAs(WRAPS);
      if (!declaration.getAsBoolean()) {
        tokens.insertAhead(VAR);
        tokens.take();
        if (!tokens.accept(ASSIGN)) {
          tokens.expect(EQUAL, EQUAL, "`:=`");
        }
        expressions.expression(BraceExpressions.Within.LINE);
        tokens.insert(END_OF_LINE);
      }
    } else if (begins("struct") || tokens.type() == INTERFACE) {
      definition();
    } else if (!promises() && (begins("switch") || begins("enum") || !declaration.getAsBoolean())) {
      if (isAbstract) {
        throw tokens.expected("a field, a method or a property");
      }
      tokens.insertAhead(BODY);
      statement.run();
    }
  }

  /** The specification has the type both before the name and after it. */
  private void property(boolean isAbstract) {
    tokens.takeAs(tokens.isWord(tokens.position(), "get") ? GET : SET);
    boolean nameIsFirst = tokens.type() == NAME && !types.isTypeName(tokens.position());
    if (!nameIsFirst) {
      types.require();
    }
    tokens.expect(NAME, NAME, "the name of the property");
    if (nameIsFirst) {
      types.require();
    }
    body(isAbstract);
  }
}
