package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.rules.LodgeTypeRules;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ProgramContext;
import dev.loopwright.dialect.lodge.syntax.SourceParser;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import java.util.Set;
import java.util.function.Supplier;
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
    Trivia trivia = new Trivia(source);
    ProgramContext tree = SourceParser.parse(parsing, trivia, problems);
    if (tree == null) {
      return null;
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
}
