package dev.loopwright.dialect.elevenl;

import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.elevenl.expressions.ExpressionBuilder;
import dev.loopwright.dialect.elevenl.expressions.TypeValues;
import dev.loopwright.dialect.elevenl.messages.Message;
import dev.loopwright.dialect.elevenl.model.TypeNames;
import dev.loopwright.dialect.elevenl.model.UserTypes;
import dev.loopwright.dialect.elevenl.resolving.Context;
import dev.loopwright.dialect.elevenl.resolving.Mortals;
import dev.loopwright.dialect.elevenl.resolving.Names;
import dev.loopwright.dialect.elevenl.resolving.Variables;
import dev.loopwright.dialect.elevenl.rules.ElevenlTypeRules;
import dev.loopwright.dialect.elevenl.syntax.BuiltInModules;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.IncludeContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ModuleContext;
import dev.loopwright.dialect.elevenl.syntax.ElevenlParser.ProgramContext;
import dev.loopwright.dialect.elevenl.syntax.NamePrescan;
import dev.loopwright.dialect.elevenl.syntax.SourceParser;
import dev.loopwright.dialect.elevenl.syntax.Syntax;
import dev.loopwright.dialect.elevenl.syntax.Unit;
import dev.loopwright.frontend.modules.Modules;
import dev.loopwright.frontend.syntax.ParseTrees;
import dev.loopwright.frontend.syntax.Parsing;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.tree.ParseTree;
import org.jspecify.annotations.Nullable;

/** Loads the files of a program, and sets up the builders of each. */
final class Project {
  private final Environment environment;
  private final Map<ModuleContext, ParseTree> named = new HashMap<>();
  private final Map<Context, ExpressionBuilder> builders = new HashMap<>();

  Project(Environment environment) {
    this.environment = environment;
  }

  Program translate(SourceFile root) {
    UserTypes users = new UserTypes();
    TypeNames typeNames = new TypeNames(environment.int64());
    Program program = new Program(root.span(0, 0), new ElevenlTypeRules(users, typeNames));
    Modules<Unit> modules = Modules.load(root, environment, this::parse);
    NamePrescan prescan = new NamePrescan(modules.inOrder().stream().map(Unit::tree).toList());
    var shared =
        new Context.Shared(
            environment,
            program,
            users,
            typeNames,
            prescan,
            named,
            new HashMap<>(),
            new HashMap<>());
    modules.assemble(
        program,
        unit ->
            builderOf(new Context(shared, unit))
                .build(unit, modules.isUsed(unit.source()), modules.isProgram(unit.source())));
    return program;
  }

  private TopLevelBuilder builderOf(Context context) {
    Names names = new Names(context);
    Variables variables = new Variables(context, names);
    Mortals mortals = new Mortals(context, names);
    TypeValues typeValues =
        new TypeValues(
            context,
            tree -> Objects.requireNonNull(builders.get(context.fileOf(tree))).visit(tree));
    ExpressionBuilder expressions =
        new ExpressionBuilder(context, names, variables, mortals, typeValues);
    builders.put(context, expressions);
    return new TopLevelBuilder(
        context, new StatementBuilder(context, names, variables, mortals, expressions));
  }

  private @Nullable Unit parse(SourceFile source, Modules<Unit> modules) {
    Parsing parsing = new Parsing(source, environment.problems());
    Trivia trivia = new Trivia(source);
    ProgramContext tree = SourceParser.parse(parsing, trivia, environment.problems());
    if (tree == null) {
      return null;
    }
    for (ModuleContext mention : ParseTrees.all(tree, ModuleContext.class)) {
      if (!BuiltInModules.has(mention)) {
        String file = Syntax.moduleName(mention).replace(':', '/') + ".11l";
        named.put(mention, modules.use(parsing.span(mention), List.of(file)).tree());
      }
    }
    List<Unit> included = new ArrayList<>();
    for (IncludeContext line : ParseTrees.all(tree, IncludeContext.class)) {
      if (line.getParent().getParent() != tree) {
        throw new Rejection(parsing.span(line), Message.INNER_INCLUDE, line.getText());
      }
      included.addAll(
          modules.useAll(
              parsing.span(line), line.getText().replace(":*", "").replace(':', '/'), ".11l"));
    }
    return new Unit(source, parsing, trivia, tree, included);
  }
}
