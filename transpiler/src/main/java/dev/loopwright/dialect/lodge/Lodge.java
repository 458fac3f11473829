package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.rules.LodgeTypeRules;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.ProgramContext;
import dev.loopwright.dialect.lodge.syntax.LodgeParser.TypeParametersContext;
import dev.loopwright.dialect.lodge.syntax.SourceParser;
import dev.loopwright.frontend.syntax.ParseTrees;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lodge: statically typed, with type unions and structural interfaces, in either of two syntaxes.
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
    SourceParser.Parsed parsed = SourceParser.parse(parsing, trivia, problems);
    if (parsed == null) {
      return null;
    }
    ProgramContext tree = parsed.tree();
    Classes classes =
        new Classes(
            shared, parsed.syntax(), ParseTrees.any(tree, TypeParametersContext.class::isInstance));
    Supplier<@Nullable Program> revision =
        () ->
            classes.shared().equals(shared) ? null : translate(source, problems, classes.shared());
    Program program =
        new Program(source.span(0, source.text().length()), new LodgeTypeRules(classes, revision));
    new StatementTranslator(new Context(program, classes, parsing, problems, trivia)).program(tree);
    return program;
  }
}
