package dev.loopwright.dialect.lodge.syntax;

import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.AMPERSAND;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.BRACE_OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLASS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COLON;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.COMMA;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.DOT;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.FUN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.GREATER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INTEGER;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.INTERFACE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.LESS;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NAME;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.NONE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.OPEN;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.PIPE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_CLOSE;
import static dev.loopwright.dialect.lodge.syntax.LodgeLexer.SQUARE_OPEN;

import dev.loopwright.dialect.lodge.model.Syntax;
import dev.loopwright.dialect.lodge.model.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds where a type ends. Types and values are written with the same brackets, so a type is told
 * by its shape and by what follows it, and its tokens are then retagged for the parser.
 */
final class TypeScanner {
  static final int NO_TYPE = -1;

  private record Retag(int index, int type) {}

  private final TokenCursor tokens;
  private final Set<String> typeNames;
  private final List<Retag> retags = new ArrayList<>();

  TypeScanner(TokenCursor tokens) {
    this.tokens = tokens;
    this.typeNames = new HashSet<>(TypeNames.all(Syntax.SEMICOLONS));
    typeNames.addAll(tokens.importedTypes);
    for (int index = 0; index < tokens.size(); index++) {
      int type = tokens.type(index);
      if (type == CLASS || type == INTERFACE || tokens.isWord(index, "as")) {
        typeNames.add(tokens.at(index + 1).getText());
      }
    }
  }

  boolean isTypeName(int index) {
    return tokens.type(index) == NONE
        || (tokens.type(index) == NAME && typeNames.contains(tokens.at(index).getText()));
  }

  /** Returns the index after the type that starts at {@code start}, or {@link #NO_TYPE}. */
  int scan(int start) {
    retags.clear();
    return type(start);
  }

  /** Whether the type last scanned is made of names that some type has. */
  boolean namesAreKnown() {
    return retags.stream()
        .allMatch(retag -> retag.type() != LodgeLexer.TYPE_NAME || isTypeName(retag.index()));
  }

  /** Copies the type at the cursor, if there is one. */
  void take() {
    int end = scan(tokens.position());
    if (end != NO_TYPE) {
      retags.forEach(retag -> tokens.retag(retag.index(), retag.type()));
      tokens.takeUpTo(end);
    }
  }

  /** Whether a type starts at {@code start} and a name follows it on the same line. */
  boolean declares(int start) {
    int end = scan(start);
    return end != NO_TYPE && tokens.type(end) == NAME && !tokens.startsLine(end);
  }

  private int type(int start) {
    return switch (tokens.type(start)) {
      case NAME, NONE -> named(start);
      case OPEN -> parts(start + 1, CLOSE);
      case SQUARE_OPEN -> parts(start + 1, SQUARE_CLOSE);
      case BRACE_OPEN -> parts(start + 1, BRACE_CLOSE);
      case LESS -> angled(start);
      case FUN -> function(start);
      default -> NO_TYPE;
    };
  }

  private int named(int start) {
    int index = start;
    retags.add(new Retag(index++, LodgeLexer.TYPE_NAME));
    while (tokens.type(index) == DOT && tokens.type(index + 1) == NAME) {
      retags.add(new Retag(index + 1, LodgeLexer.TYPE_NAME));
      index += 2;
    }
    return tokens.type(index) == LESS && !tokens.followsSpace(index) ? angled(index) : index;
  }

  private int angled(int start) {
    int end = parts(start + 1, GREATER);
    if (end != NO_TYPE) {
      retags.add(new Retag(start, LodgeLexer.LIST_OPEN));
      retags.add(new Retag(end - 1, LodgeLexer.LIST_CLOSE));
    }
    return end;
  }

  /** Types and sizes with separators, up to the closing bracket. The parser sorts out which fit. */
  private int parts(int start, int closer) {
    int index = type(start);
    while (index != NO_TYPE && tokens.type(index) != closer) {
      int separator = tokens.type(index++);
      if (separator == COLON && tokens.type(index) == INTEGER) {
        index++;
      } else if (separator != COMMA
          && separator != COLON
          && separator != PIPE
          && separator != AMPERSAND) {
        return NO_TYPE;
      } else if (separator != COMMA || tokens.type(index) != closer) {
        index = type(index);
      }
    }
    return index == NO_TYPE ? NO_TYPE : index + 1;
  }

  private int function(int start) {
    if (tokens.type(start + 1) != OPEN) {
      return NO_TYPE;
    }
    retags.add(new Retag(start, LodgeLexer.FUN_TYPE));
    int index = start + 2;
    while (tokens.type(index) != CLOSE) {
      index = type(index);
      if (index == NO_TYPE) {
        return NO_TYPE;
      }
      index += tokens.type(index) == NAME ? 1 : 0;
      index += tokens.type(index) == COMMA ? 1 : 0;
    }
    return result(index + 1);
  }

  /** In {@code fun (int) f} the last word is a variable's name, and there is no result. */
  private int result(int start) {
    boolean isVariable =
        tokens.type(start) == NAME && !isTypeName(start) && tokens.type(start + 1) != NAME;
    int known = retags.size();
    int end = tokens.startsLine(start) || isVariable ? NO_TYPE : type(start);
    if (end == NO_TYPE) {
      retags.subList(known, retags.size()).clear();
      return start;
    }
    return end;
  }

  void learn(String typeName) {
    typeNames.add(typeName);
  }

  /** Copies the {@code <int, str>} of a call, if that is what stands at the cursor. */
  boolean takeArguments() {
    int start = tokens.position();
    int end = tokens.type() == LESS && !tokens.followsSpace(start) ? scan(start) : NO_TYPE;
    if (end == NO_TYPE || tokens.type(end) != OPEN || !namesAreKnown()) {
      return false;
    }
    retags.add(new Retag(start, LodgeLexer.TYPE_LIST));
    retags.forEach(retag -> tokens.retag(retag.index(), retag.type()));
    tokens.takeUpTo(end);
    return true;
  }
}
