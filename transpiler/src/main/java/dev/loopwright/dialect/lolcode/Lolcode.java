package dev.loopwright.dialect.lolcode;

import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.lolcode.messages.LolcodeHabits;
import dev.loopwright.dialect.lolcode.rules.Library;
import dev.loopwright.dialect.lolcode.rules.LolcodeTypeRules;
import dev.loopwright.dialect.lolcode.syntax.Lines;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.Import_Context;
import dev.loopwright.dialect.lolcode.syntax.LolcodeParser.ProgramContext;
import dev.loopwright.dialect.lolcode.syntax.SourceParser;
import dev.loopwright.frontend.advice.Advice;
import dev.loopwright.frontend.modules.Modules;
import dev.loopwright.frontend.names.Webs;
import dev.loopwright.frontend.syntax.ParseTrees;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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
  public boolean hasModuleClasses() {
    return true;
  }

  @Override
  public Program translate(SourceFile source, Environment environment) {
    Modules<Parsed> modules =
        Modules.load(
            source, environment, (file, others) -> parse(file, others, environment.problems()));
    if (modules.inOrder().size() == 1) {
      Translation translation =
          modules.inOrder().get(0).translate(new Facts(), environment.optimises(), Map.of());
      translation.problems.all().forEach(environment.problems()::add);
      return translation.program;
    }
    // A file's proofs assume that it knows every BUKKIT, so among modules none is used.
    Program whole =
        new Program(source.span(0, source.text().length()), new LolcodeTypeRules(() -> null));
    Map<SourceFile, UserLibrary> done = new HashMap<>();
    modules.assemble(
        whole,
        parsed -> {
          Map<String, UserLibrary> libraries = new HashMap<>();
          parsed
              .uses()
              .forEach((name, file) -> libraries.put(name, Objects.requireNonNull(done.get(file))));
          Facts facts = new Facts();
          if (modules.isUsed(parsed.source())) {
            UserLibrary.definitionsIn(parsed.tree())
                .forEach(each -> facts.note(Fact.RESULT_USED, each));
          }
          Translation own = parsed.translate(facts, false, libraries);
          own.problems.all().forEach(environment.problems()::add);
          if (environment.optimises()) {
            Webs.split(own.program);
          }
          done.put(parsed.source(), new UserLibrary(own, parsed.tree()));
          whole.functions().addAll(own.program.functions());
          whole.types().addAll(own.program.types());
          return new Modules.TopLevel(
              own.program.main().comments(), own.program.main().body().statements(), List.of());
        });
    return whole;
  }

  private static @Nullable Parsed parse(
      SourceFile source, Modules<Parsed> modules, Problems problems) {
    Parsing parsing = new Parsing(source, problems);
    Lines lines = new Lines(parsing, problems);
    ProgramContext tree = SourceParser.parse(lines, parsing, problems);
    if (tree == null) {
      return null;
    }
    Map<String, SourceFile> uses = new HashMap<>();
    for (Import_Context statement : ParseTrees.all(tree, Import_Context.class)) {
      String name = statement.NAME().getText();
      if (Library.named(name) == null && !name.equals("SOCKS")) {
        List<String> files =
            Stream.of(
                    name.toLowerCase(Locale.ROOT) + ".lol",
                    name + ".lol",
                    name.toUpperCase(Locale.ROOT) + ".lol",
                    name.toUpperCase(Locale.ROOT) + ".LOL")
                .distinct()
                .toList();
        uses.put(name, modules.use(parsing.span(statement), files).source());
      }
    }
    return new Parsed(source, tree, parsing, lines, uses);
  }

  /**
   * @param uses the user's own libraries, by name
   */
  private record Parsed(
      SourceFile source,
      ProgramContext tree,
      Parsing parsing,
      Lines lines,
      Map<String, SourceFile> uses) {
    Translation translate(Facts facts, boolean optimises, Map<String, UserLibrary> libraries) {
      SlotUsage slotUsage = new SlotUsage(tree);
      Translation translation;
      do {
        translation =
            new Translation(
                tree, parsing, lines.trivia(source), slotUsage, facts, optimises, this::revise);
        translation.libraries.putAll(libraries);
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
      return translate(earlier.facts, earlier.optimises(), earlier.libraries).program;
    }
  }

  @Override
  public void advise(Problems problems) {
    Advice.give(problems, LolcodeHabits::table);
  }
}
