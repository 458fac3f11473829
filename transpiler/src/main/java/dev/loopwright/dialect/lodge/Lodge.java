package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.lodge.LodgeParser.ProgramContext;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Lodge: statically typed, with type unions, structural interfaces and {@code ;} to end a block.
 */
public final class Lodge implements Dialect {
  @Override
  public String name() {
    return "lodge";
  }

  @Override
  public String extension() {
    return "lodge";
  }

  @Override
  public @Nullable Program translate(SourceFile source, Environment environment) {
    return translate(source, environment.problems(), Set.of());
  }

  /**
   * @param shared the names of the classes that others are known to stand in for
   */
  private static @Nullable Program translate(
      SourceFile source, Problems problems, Set<String> shared) {
    Parsing parsing = new Parsing(source, problems);
    List<Token> tokens = tokens(parsing, problems);
    if (problems.hasErrors()) {
      return null;
    }
    List<Token> laidOut = Layout.of(tokens, parsing, problems);
    LodgeParser parser = new LodgeParser(new CommonTokenStream(new ListTokenSource(laidOut)));
    ProgramContext tree = parsing.parse(parser, parser::program);
    if (tree == null) {
      return null;
    }
    Trivia trivia = new Trivia(source);
    for (Token token : tokens) {
      if (token.getChannel() == Token.HIDDEN_CHANNEL) {
        String text = token.getText();
        int end = text.length() - (token.getType() == LodgeLexer.BLOCK_COMMENT ? 2 : 0);
        trivia.add(parsing.span(token), text.substring(2, end));
      }
    }
    Classes classes = new Classes(shared);
    Supplier<@Nullable Program> revision =
        () ->
            classes.shared().equals(shared) ? null : translate(source, problems, classes.shared());
    Program program =
        new Program(source.span(0, source.text().length()), new LodgeTypeRules(classes, revision));
    new StatementTranslator(new Context(program, classes, parsing, problems, trivia)).program(tree);
    return program;
  }

  private static List<Token> tokens(Parsing parsing, Problems problems) {
    CommonTokenStream stream =
        new CommonTokenStream(parsing.reporting(new LodgeLexer(parsing.characters())));
    stream.fill();
    for (Token token : stream.getTokens()) {
      if (token.getType() == LodgeLexer.BAD_NUMBER) {
        problems.error(
            parsing.span(token), "`" + token.getText() + "` is neither a number nor a name");
      } else if (token.getType() == LodgeLexer.OPEN_COMMENT) {
        problems.error(parsing.span(token), "no `-!` closes this comment");
      }
    }
    return stream.getTokens();
  }
}
