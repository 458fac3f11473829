package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.AMPERSAND;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BANG;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COMMA;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DOLLAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DOT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.EQUAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.ERRABLE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FUN_TYPE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GENERATOR_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GREATER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INTEGER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.KEYWORDS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.KEYWORD_REST;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LESS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LIST_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LIST_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NONABLE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NONE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OPTIONAL;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PIPE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.QUESTION;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.STAR;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.TYPE_LIST;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.TYPE_NAME;

import dev.loopwright.dialect.lodge.model.Syntax;
import dev.loopwright.dialect.lodge.model.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Copies the types of the brace syntax. A scan that returns false has copied nothing. */
final class BraceTypes {
  private final TokenCursor tokens;
  private final Set<String> declared = new HashSet<>(TypeNames.all(Syntax.BRACES));
  private final List<String> parameters = new ArrayList<>();

  BraceTypes(TokenCursor tokens) {
    this.tokens = tokens;
    declared.addAll(tokens.importedTypes);
    for (int index = 0; index < tokens.size(); index++) {
      if (Set.of("struct", "enum", "interface", "as").contains(tokens.at(index).getText())) {
        declared.add(tokens.at(index + 1).getText());
      }
    }
  }

  boolean isTypeName(int index) {
    String name = tokens.at(index).getText();
    return declared.contains(name) || parameters.contains(name);
  }

  /** Copies a definition, whose type parameters end with it. */
  void scoped(Runnable definition) {
    int outer = parameters.size();
    definition.run();
    parameters.subList(outer, parameters.size()).clear();
  }

  void require() {
    if (!type()) {
      throw tokens.expected("a type");
    }
  }

  /** Copies a type if a name follows it on the same line. */
  boolean beforeName() {
    return tokens.attempt(
        () -> type() && tokens.type() == NAME && !tokens.startsLine(tokens.position()));
  }

  boolean type() {
    if (!bare()) {
      return false;
    }
    while (!tokens.followsSpace(tokens.position())
        && (tokens.type() == QUESTION || tokens.type() == BANG)) {
      tokens.takeAs(tokens.type() == BANG ? ERRABLE : NONABLE);
    }
    return true;
  }

  /** A type without a {@code ?} or a {@code !} after it. */
  boolean bare() {
    return tokens.attempt(
        () ->
            switch (tokens.type()) {
              case NAME, NONE -> named();
              case OPEN ->
                  tokens.spell(tokens.afterBracket(tokens.position()), "=>") ? function() : group();
              case SQUARE_OPEN ->
                  tokens.acceptAs(SQUARE_OPEN, LIST_OPEN)
                      && type()
                      && tokens.acceptAs(SQUARE_CLOSE, LIST_CLOSE);
              case LESS -> generator();
              case BRACE_OPEN -> table();
              default -> false;
            });
  }

  /**
   * Copies the {@code <S, Shape T>} of a definition. In {@code fun f <Int>()} that is the result.
   */
  void parameters() {
    tokens.attempt(
        () -> {
          if (!tokens.acceptAs(LESS, TYPE_LIST)) {
            return false;
          }
          do {
            beforeName();
            if (tokens.type() != NAME || isTypeName(tokens.position())) {
              return false;
            }
            parameters.add(tokens.current().getText());
            tokens.take();
          } while (tokens.accept(COMMA));
          return tokens.acceptAs(GREATER, LIST_CLOSE);
        });
  }

  /** Copies the {@code <Int, Str>} of a call. */
  boolean arguments() {
    int first = tokens.position() + 1;
    return (tokens.type(first) != NAME || isTypeName(first))
        && tokens.attempt(() -> list(TYPE_LIST) && tokens.type() == OPEN);
  }

  private boolean list(int opener) {
    if (tokens.followsSpace(tokens.position()) || !tokens.acceptAs(LESS, opener)) {
      return false;
    }
    do {
      if (!type()) {
        return false;
      }
    } while (tokens.accept(COMMA));
    return tokens.acceptAs(GREATER, LIST_CLOSE);
  }

  private boolean named() {
    tokens.takeAs(TYPE_NAME);
    while (tokens.type() == DOT
        && tokens.type(tokens.position() + 1) == NAME
        && tokens.type(tokens.position() + 2) != OPEN) {
      tokens.take();
      tokens.takeAs(TYPE_NAME);
    }
    tokens.attempt(() -> list(LIST_OPEN));
    return true;
  }

  private boolean group() {
    tokens.take();
    do {
      if (!type() || (tokens.accept(COLON) && !tokens.accept(INTEGER))) {
        return false;
      }
    } while ((tokens.accept(COMMA) || tokens.accept(PIPE) || tokens.accept(AMPERSAND))
        && tokens.type() != CLOSE);
    return tokens.accept(CLOSE);
  }

  private boolean generator() {
    tokens.takeAs(GENERATOR_OPEN);
    boolean found = type();
    if (tokens.type() == COLON) {
      tokens.skip();
    }
    return found && tokens.acceptAs(GREATER, LIST_CLOSE);
  }

  private boolean table() {
    tokens.take();
    if (tokens.type() == GREATER || tokens.type() == DOLLAR) {
      tokens.skip();
    }
    return type() && (!tokens.accept(COLON) || type()) && tokens.accept(BRACE_CLOSE);
  }

  private boolean function() {
    if (tokens.type(tokens.position() + 1) == STAR) {
      return uncallable();
    }
    tokens.insertAhead(FUN_TYPE);
    tokens.take();
    tokens.acceptAs(PIPE, KEYWORDS);
    while (tokens.attempt(this::keywordCapture) || type()) {
      tokens.accept(NAME);
      tokens.acceptAs(EQUAL, OPTIONAL);
      if (tokens.type() == PIPE) {
        tokens.insert(COMMA);
      } else if (!tokens.accept(COMMA)) {
        break;
      }
      tokens.acceptAs(PIPE, KEYWORDS);
    }
    if (!tokens.accept(CLOSE)) {
      return false;
    }
    tokens.skip();
    tokens.skip();
    return tokens.attempt(this::resultInBraces) || type();
  }

  /** Copies {@code {>T}}. */
  private boolean keywordCapture() {
    if (!tokens.spell(tokens.position(), "{>")) {
      return false;
    }
    tokens.skip();
    tokens.takeAs(KEYWORD_REST);
    return typeAndBrace();
  }

  /** Nothing can be done with a {@code (*)=>R} before a {@code swype}, just as with an object. */
  private boolean uncallable() {
    int start = tokens.afterBracket(tokens.position()) + 2;
    int end = TokenRoles.isOpener(tokens.type(start)) ? tokens.afterBracket(start) : start + 1;
    tokens.takeJoined(end, TYPE_NAME, "Obj");
    return true;
  }

  /** The specification writes {@code (S)=>{T}} for a function that returns a T. */
  private boolean resultInBraces() {
    if (tokens.type() != BRACE_OPEN) {
      return false;
    }
    tokens.skip();
    return typeAndBrace();
  }

  private boolean typeAndBrace() {
    if (!type() || tokens.type() != BRACE_CLOSE) {
      return false;
    }
    tokens.skip();
    return true;
  }
}
