package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Program;
import dev.loopwright.ast.Variable;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.elevenl.model.Symbol;
import dev.loopwright.dialect.elevenl.model.TypeNames;
import dev.loopwright.dialect.elevenl.model.UserTypes;
import dev.loopwright.dialect.elevenl.rules.ElevenlTypeRules;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ModuleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ProgramContext;
import dev.loopwright.dialect.elevenl.syntax.SourceParser;
import dev.loopwright.frontend.modules.Modules;
import dev.loopwright.frontend.syntax.ParseTrees;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** The files of a program, and what their translations share. */
final class Project {
  /** A parsed file. */
  record Unit(SourceFile source, Parsing parsing, Trivia trivia, ProgramContext tree) {}

  final Environment environment;
  final UserTypes users = new UserTypes();
  final Map<Variable, Symbol.Local> locals = new HashMap<>();
  final TypeNames typeNames;
  final Program program;
  private final SourceFile root;
  private final Map<ModuleContext, Unit> named = new HashMap<>();
  private final Map<ParseTree, Context> contexts = new HashMap<>();

  Project(SourceFile root, Environment environment) {
    this.root = root;
    this.environment = environment;
    typeNames = new TypeNames(environment.int64());
    program = new Program(root.span(0, 0), new ElevenlTypeRules(users, typeNames));
  }

  Program translate() {
    Modules<Unit> modules = Modules.load(root, environment, this::parse);
    NamePrescan survey = new NamePrescan(modules.inOrder().stream().map(Unit::tree).toList());
    modules.assemble(
        program,
        unit -> {
          Context context = new Context(this, unit, survey);
          contexts.put(unit.tree(), context);
          return new TopLevelBuilder(context)
              .build(unit, modules.isUsed(unit.source()), modules.isProgram(unit.source()));
        });
    return program;
  }

  private @Nullable Unit parse(SourceFile source, Modules<Unit> modules) {
    Parsing parsing = new Parsing(source, environment.problems());
    Trivia trivia = new Trivia(source);
    ProgramContext tree = SourceParser.parse(parsing, trivia, environment.problems());
    if (tree == null) {
      return null;
    }
    for (ModuleContext mention : ParseTrees.all(tree, ModuleContext.class)) {
      String name = CallBuilder.moduleName(mention);
      if (!CallBuilder.isBuiltInModule(name)) {
        named.put(
            mention, modules.use(parsing.span(mention), List.of(name.replace(':', '/') + ".11l")));
      }
    }
    return new Unit(source, parsing, trivia, tree);
  }

  /** The translation of the module that is named here; null for a built-in one. */
  @Nullable Context moduleAt(ModuleContext mention) {
    Unit unit = named.get(mention);
    return unit == null ? null : contextOf(unit.tree());
  }

  /** The translation of the file in which a piece of syntax stands. */
  Context contextOf(ParseTree tree) {
    return Objects.requireNonNull(contexts.get(NamePrescan.around(tree, node -> false)));
  }
}
