package dev.loopwright.dialect.lolcode.syntax;

import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ProgramContext;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.source.Problems;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Parses a file, after making keywords of its words and filling in what it leaves out. */
public final class SourceParser {
  private SourceParser() {}

  /** Returns null after reporting errors. */
  public static @Nullable ProgramContext parse(Lines lines, Parsing parsing, Problems problems) {
    List<Token> tokens = new Keywords(parsing, problems).find(lines.words());
    LeftOut.report(tokens, parsing, problems);
    Map<String, Integer> arities = BareCalls.mark(tokens);
    tokens = new Closers(parsing, problems).fillIn(tokens);
    if (problems.hasErrors()) {
      return null;
    }
    LolcodeParser parser = new LolcodeParser(new CommonTokenStream(new ListTokenSource(tokens)));
    parser.arities = arities;
    return parsing.parse(parser, parser::program);
  }
}
