package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.lolcode.LolcodeParser.ProgramContext;
import dev.loopwright.frontend.names.Webs;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** LOLCODE as lci runs it, with the foreach proposal. */
public final class Lolcode implements Dialect {

  @Override
  public String name() {
    return "lolcode";
  }

  @Override
  public String extension() {
    return "lol";
  }

  @Override
  public @Nullable Program translate(SourceFile source, Environment environment) {
    Problems problems = environment.problems();
    Parsing parsing = new Parsing(source, problems);
    Lines lines = new Lines(parsing, problems);
    List<Token> tokens = new Keywords(parsing, problems).find(lines.words());
    LeftOut.report(tokens, parsing, problems);
    Map<String, Integer> arities = BareCalls.mark(tokens);
    tokens = new Closers(parsing, problems).fillIn(tokens);
    if (problems.hasErrors()) {
      return null;
    }
    LolcodeParser parser = new LolcodeParser(new CommonTokenStream(new ListTokenSource(tokens)));
    parser.arities = arities;
    ProgramContext tree = parsing.parse(parser, parser::program);
    if (tree == null) {
      return null;
    }

    Survey survey = new Survey(tree);
    Hindsight hindsight = new Hindsight();
    Walk walk;
    do {
      walk = new Walk(tree, parsing, lines.trivia(source), survey, hindsight);
      walk.translate();
    } while (hindsight.learnedTooLate());
    walk.problems.all().forEach(problems::add);
    Webs.split(walk.program);
    return walk.program;
  }
}
