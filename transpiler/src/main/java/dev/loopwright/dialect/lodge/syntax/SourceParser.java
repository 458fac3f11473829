package dev.loopwright.dialect.lodge.syntax;

import dev.loopwright.dialect.lodge.messages.Message;
import dev.loopwright.dialect.lodge.model.Syntax;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ProgramContext;
import dev.loopwright.frontend.modules.Modules;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Parses a file, and sets its comments aside. */
public final class SourceParser {
  private SourceParser() {}

  /** Returns null after reporting errors. */
  public static @Nullable Unit parse(SourceFile source, Modules<Unit> modules, Problems problems) {
    Parsing parsing = new Parsing(source, problems);
    Trivia trivia = new Trivia(source);
    List<Token> tokens = tokens(parsing, problems);
    if (problems.hasErrors()) {
      return null;
    }
    for (Token token : tokens) {
      if (token.getChannel() == Token.HIDDEN_CHANNEL) {
        String text = token.getText();
        int end = text.length() - (token.getType() == LodgeLexer.BLOCK_COMMENT ? 2 : 0);
        trivia.add(parsing.span(token), text.substring(2, end));
      }
    }
    ImportReader reader = new ImportReader(new TokenCursor(tokens, parsing), modules);
    List<Import> imports = reader.read();
    TokenCursor cursor = new TokenCursor(reader.joinNames(tokens), parsing);
    cursor.importedTypes.addAll(reader.typeNames());
    Syntax syntax =
        Syntaxes.of(
            cursor, imports.stream().anyMatch(each -> each.module().syntax() == Syntax.BRACES));
    List<Token> laidOut =
        syntax == Syntax.BRACES ? BraceLayout.of(cursor) : Layout.of(cursor, problems);
    LodgeParser parser = new LodgeParser(new CommonTokenStream(new ListTokenSource(laidOut)));
    ProgramContext tree = parsing.parse(parser, parser::program);
    return tree == null ? null : new Unit(source, parsing, trivia, tree, syntax, imports);
  }

  private static List<Token> tokens(Parsing parsing, Problems problems) {
    CommonTokenStream stream =
        new CommonTokenStream(parsing.reporting(new LodgeLexer(parsing.characters())));
    stream.fill();
    for (Token token : stream.getTokens()) {
      if (token.getType() == LodgeLexer.BAD_NUMBER) {
        problems.error(parsing.span(token), Message.MALFORMED_NUMBER, token.getText());
      } else if (token.getType() == LodgeLexer.OPEN_COMMENT) {
        problems.error(parsing.span(token), Message.UNCLOSED_COMMENT);
      }
    }
    return joined(stream.getTokens(), parsing);
  }

  /** Expands format strings, and makes one line of those that a backslash joins. */
  private static List<Token> joined(List<Token> raw, Parsing parsing) {
    List<Token> tokens = new ArrayList<>();
    FormatStrings formats = new FormatStrings(parsing);
    int joins = 0;
    for (int index = 0; index < raw.size(); index++) {
      CommonToken token = (CommonToken) raw.get(index);
      if (token.getType() == LodgeLexer.BACKSLASH
          && (raw.get(index + 1).getLine() > token.getLine()
              || raw.get(index + 1).getType() == Token.EOF)) {
        joins++;
        continue;
      }
      token.setLine(token.getLine() - joins);
      if (token.getType() == LodgeLexer.FORMAT) {
        formats.expand(token, tokens);
      } else {
        tokens.add(token);
      }
    }
    return tokens;
  }
}
