package dev.loopwright.tally;

import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.SourceFile;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The sample dialect of docs/adding-a-dialect.md. */
final class Tally implements Dialect {
  @Override
  public String name() {
    return "tally";
  }

  @Override
  public String extension() {
    return "tally";
  }

  @Override
  public @Nullable Program translate(SourceFile source, Environment environment) {
    Parsing parsing = new Parsing(source, environment.problems());
    var tokens = new CommonTokenStream(parsing.reporting(new TallyLexer(parsing.characters())));
    TallyParser parser = new TallyParser(tokens);
    TallyParser.ProgramContext tree = parsing.parse(parser, parser::program);
    if (tree == null) {
      return null;
    }
    Trivia trivia = new Trivia(source);
    for (Token token : tokens.getTokens()) {
      if (token.getType() == TallyLexer.COMMENT) {
        trivia.add(parsing.span(token), token.getText().substring(1));
      }
    }
    Program program = new Program(parsing.span(tree), new TallyTypes());
    TallyTree builder = new TallyTree(parsing, trivia, environment.problems());
    program.main().setBody(builder.block(tree.block()));
    return program;
  }
}
