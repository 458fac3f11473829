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

    Translation translation =
        new Parsed(source, tree, parsing, lines, environment.optimises()).translate(new Facts());
    translation.problems.all().forEach(problems::add);
    return translation.program;
  }

  private record Parsed(
      SourceFile source, ProgramContext tree, Parsing parsing, Lines lines, boolean optimises) {
    Translation translate(Facts facts) {
      SlotUsage slotUsage = new SlotUsage(tree);
      Translation translation;
      do {
        translation =
            new Translation(
                tree, parsing, lines.trivia(source), slotUsage, facts, optimises, this::revise);
        new Statements(translation).translate(tree);
      } while (facts.learnedTooLate());
      if (optimises) {
        Webs.split(translation.program);
      }
      return translation;
    }

    /** Only inference can tell that SRS is given more than numbers. */
    private @Nullable Program revise(Translation earlier) {
      if (!earlier.slots.spellsReservedNames()) {
        return null;
      }
      earlier.facts.note(Fact.SPELLS_SLOTS);
      return translate(earlier.facts).program;
    }
  }
}
