package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.elevenl.ElevenlParser.ProgramContext;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The front end for 11l. */
public final class Elevenl implements Dialect {

  @Override
  public String name() {
    return "11l";
  }

  @Override
  public String extension() {
    return "11l";
  }

  @Override
  public @Nullable Program translate(SourceFile source, Environment environment) {
    Problems problems = environment.problems();
    Parsing parsing = new Parsing(source, problems);
    Trivia trivia = new Trivia(source);
    List<Token> tokens = Lexing.tokens(parsing, trivia, problems);
    if (problems.hasErrors()) {
      return null;
    }
    ElevenlParser parser = new ElevenlParser(new CommonTokenStream(new ListTokenSource(tokens)));
    ProgramContext tree = parsing.parse(parser, parser::program);
    if (tree == null) {
      return null;
    }
    Context context = new Context(source, parsing, environment, trivia, new Survey(tree));
    return context.translate(tree);
  }
}
