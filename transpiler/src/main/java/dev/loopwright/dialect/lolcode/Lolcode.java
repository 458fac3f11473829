package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.lolcode.syntax.Lines;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ProgramContext;
import dev.loopwright.dialect.lolcode.syntax.SourceParser;
import dev.loopwright.frontend.names.Webs;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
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
    ProgramContext tree = SourceParser.parse(lines, parsing, problems);
    if (tree == null) {
      return null;
    }

    Walk walk =
        new Translation(source, tree, parsing, lines, environment.optimises())
            .walk(new Hindsight());
    walk.problems.all().forEach(problems::add);
    return walk.program;
  }

  private record Translation(
      SourceFile source, ProgramContext tree, Parsing parsing, Lines lines, boolean optimises) {
    Walk walk(Hindsight hindsight) {
      Survey survey = new Survey(tree);
      Walk walk;
      do {
        walk =
            new Walk(
                tree, parsing, lines.trivia(source), survey, hindsight, optimises, this::revise);
        walk.translate();
      } while (hindsight.learnedTooLate());
      if (optimises) {
        Webs.split(walk.program);
      }
      return walk;
    }

    /** Only inference can tell that SRS is given more than numbers. */
    private @Nullable Program revise(Walk earlier) {
      if (!earlier.slots.spellsReservedNames()) {
        return null;
      }
      earlier.note(Fact.SPELLS_SLOTS);
      return walk(earlier.hindsight).program;
    }
  }
}
