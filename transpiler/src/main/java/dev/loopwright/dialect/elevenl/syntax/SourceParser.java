package dev.loopwright.dialect.elevenl.syntax;

import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ProgramContext;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Parses a file, sets its comments aside, and names what belongs to other forms of 11l. */
public final class SourceParser {
  /** The Russian spellings of V, I, E, F, L, R, S and T. */
  private static final Set<String> RUSSIAN_KEYWORDS =
      Set.of(
          "П", "пер", "перем", "Е", "если", "И", "иначе", "Ф", "фн", "Ц", "цикл", "Р", "вернуть",
          "В", "выбрать", "Т", "тип");

  private SourceParser() {}

  /** Returns null after reporting errors. */
  public static @Nullable ProgramContext parse(Parsing parsing, Trivia trivia, Problems problems) {
    List<Token> tokens =
        Layout.apply(
            Spacing.apply(Headings.apply(lex(parsing, trivia))),
            (token, kind) -> problems.error(parsing.span(token), kind, token.getText()));
    if (problems.hasErrors()) {
      return null;
    }
    ElevenlParser parser = new ElevenlParser(new CommonTokenStream(new ListTokenSource(tokens)));
    return parsing.parse(parser, parser::program);
  }

  private static List<Token> lex(Parsing parsing, Trivia trivia) {
    ElevenlLexer lexer = parsing.reporting(new ElevenlLexer(parsing.characters()));
    List<Token> tokens = new ArrayList<>();
    Token token;
    do {
      token = lexer.nextToken();
      Span span = parsing.span(token);
      if (token.getType() == ElevenlLexer.COMMENT) {
        trivia.add(span, commentText(token.getText()));
      } else {
        refuseIfForeign(token, span);
        tokens.add(token);
      }
    } while (token.getType() != Token.EOF);
    return tokens;
  }

  private static String commentText(String comment) {
    boolean toEndOfLine = comment.startsWith("//") || comment.startsWith("\\\\");
    return comment.substring(2, comment.length() - (toEndOfLine ? 0 : 1));
  }

  private static void refuseIfForeign(Token token, Span span) {
    boolean named = token.getType() == ElevenlLexer.NAME;
    if (named && token.getText().charAt(0) > '~' && RUSSIAN_KEYWORDS.contains(token.getText())) {
      throw new Rejection(span, Message.RUSSIAN_KEYWORD);
    } else if (token.getType() == ElevenlLexer.UNKNOWN && token.getText().equals("‘")) {
      throw new Rejection(span, Message.UNCLOSED_STRING);
    } else if (token.getType() == ElevenlLexer.UNKNOWN && token.getText().equals("’")) {
      throw new Rejection(span, Message.STRAY_CLOSING_QUOTE);
    } else if (token.getType() == ElevenlLexer.UNKNOWN && token.getText().equals("#")) {
      throw new Rejection(span, Message.EMBEDDED_CPP);

    } else if (token.getType() == ElevenlLexer.APOSTROPHE && isStraightQuoted(span)) {
      throw new Rejection(span, Message.SINGLE_QUOTES);
    }
  }

  private static boolean isStraightQuoted(Span apostrophe) {
    String text = apostrophe.file().text();
    return apostrophe.end() < text.length() && " ,".indexOf(text.charAt(apostrophe.end())) < 0;
  }
}
