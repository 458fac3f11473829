package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Program;
import dev.loopwright.ast.Type;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.lodge.messages.LodgeHabits;
import dev.loopwright.dialect.lodge.model.Boxing;
import dev.loopwright.dialect.lodge.model.Classes;
import dev.loopwright.dialect.lodge.model.Conformance;
import dev.loopwright.dialect.lodge.model.Syntax;
import dev.loopwright.dialect.lodge.rules.LodgeTypeRules;
import dev.loopwright.dialect.lodge.syntax.SourceParser;
import dev.loopwright.dialect.lodge.syntax.Unit;
import dev.loopwright.frontend.advice.Advice;
import dev.loopwright.frontend.modules.Modules;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  public boolean hasModuleClasses() {
    return true;
  }

  @Override
  public Program translate(SourceFile source, Environment environment) {
    return translate(source, environment, Set.of(), Set.of());
  }

  /**
   * @param shared the names of the classes that others are known to stand in for
   * @param boxed the types whose lists are known to need boxes
   */
  private static Program translate(
      SourceFile source, Environment environment, Set<String> shared, Set<Type> boxed) {
    Modules<Unit> modules =
        Modules.load(
            source,
            environment,
            (file, others) -> SourceParser.parse(file, others, environment.problems()));
    List<Unit> units = modules.inOrder();
    Syntax syntax =
        units.stream().anyMatch(unit -> unit.syntax() == Syntax.BRACES)
            ? Syntax.BRACES
            : Syntax.SEMICOLONS;
    Classes classes = new Classes(shared, syntax, new Boxing(boxed));
    Supplier<@Nullable Program> revision =
        () ->
            classes.shared().equals(shared) && !classes.boxing().isOutdated()
                ? null
                : translate(source, environment, classes.shared(), classes.boxing().needed());
    Program program =
        new Program(source.span(0, source.text().length()), new LodgeTypeRules(classes, revision));
    Project project = new Project(program, classes, environment.problems(), units.size() > 1);
    Map<SourceFile, StatementTranslator> translators = new LinkedHashMap<>();
    for (Unit unit : units) {
      StatementTranslator translator = new StatementTranslator(new Context(project, unit));
      translators.put(unit.source(), translator);
      translator.declare(unit.tree());
    }

    modules.assemble(
        program,
        unit -> Objects.requireNonNull(translators.get(unit.source())).topLevel(unit.tree()));
    // A class implements the interfaces that it fits, in whichever file or block they are.
    Conformance.link(classes);
    classes.unions().complete(classes);
    return Objects.requireNonNullElse(revision.get(), program);
  }

  @Override
  public void advise(Problems problems) {
    Advice.give(problems, LodgeHabits::table);
  }
}
