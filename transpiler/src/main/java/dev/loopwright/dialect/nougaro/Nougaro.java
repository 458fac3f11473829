package dev.loopwright.dialect.nougaro;

import dev.loopwright.ast.Expr;
import dev.loopwright.ast.Exprs;
import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Rule;
import dev.loopwright.ast.Stmt;
import dev.loopwright.ast.Uses;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.nougaro.analysis.ListAliases;
import dev.loopwright.dialect.nougaro.analysis.LiveLoops;
import dev.loopwright.dialect.nougaro.analysis.LoopVariables;
import dev.loopwright.dialect.nougaro.analysis.RangeAnalysis;
import dev.loopwright.dialect.nougaro.analysis.TightLoops;
import dev.loopwright.dialect.nougaro.messages.NougaroHabits;
import dev.loopwright.dialect.nougaro.model.Context;
import dev.loopwright.dialect.nougaro.model.Declarations;
import dev.loopwright.dialect.nougaro.model.Frame;
import dev.loopwright.dialect.nougaro.model.Names;
import dev.loopwright.dialect.nougaro.model.SourceSet;
import dev.loopwright.dialect.nougaro.rules.Builtins;
import dev.loopwright.frontend.advice.Advice;
import dev.loopwright.frontend.names.Webs;
import dev.loopwright.frontend.rules.Rules;
import dev.loopwright.frontend.syntax.Trivia;
import dev.loopwright.runtime.nougaro.Host;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nougaro 1.3: a dynamic language in which every statement, loops included, has a value. */
public final class Nougaro implements Dialect {
  @Override
  public String name() {
    return "nougaro";
  }

  @Override
  public String extension() {
    return "noug";
  }

  @Override
  public @Nullable Program translate(SourceFile source, Environment environment) {
    SourceSet sources = new SourceSet(source, environment);
    Frame main = sources.read(source);
    if (main == null || environment.problems().hasErrors()) {
      return null;
    }
    Context context = new Context(sources, main, environment);
    Program program = context.program;
    Declarations.settle(context);
    ModuleLoading.translate(context);
    program.main().setBody(new Body(context, main).block(main.body));
    context.callers.resolve(program);
    if (environment.problems().hasErrors()) {
      return null;
    }
    declareGlobals(context);
    if (context.optimises) {
      Webs.split(program);
      LoopVariables.merge(program);
      ListAliases aliases = new ListAliases(program);
      LiveLoops.mark(program, aliases);
      RangeAnalysis.analyse(program, aliases);
      TightLoops.mark(program);
    }
    return program;
  }

  /** The variables of every file and class body belong to the top level. */
  private static void declareGlobals(Context context) {
    Function main = context.program.main();
    Span span = main.span();
    List<Stmt> code = new ArrayList<>(main.body().statements());
    main.setComments(Trivia.takeIntroduction(code));
    List<Stmt> statements = new ArrayList<>();
    List<Stmt> initial = new ArrayList<>();
    dropUnusedStrays(context);
    for (Frame frame : context.sources.frames) {
      if (frame.isFunction()) {
        continue;
      }
      new LinkedHashMap<>(frame.variables)
          .forEach(
              (name, variable) -> {
                statements.add(new Stmt.Declare(span, variable, null));
                if (frame.parent == null
                    && (name.equals("__args__")
                        || !frame.hasVariable(name)
                        || frame.doubtful.contains(name))) {
                  initial.add(
                      Stmt.assign(variable.span(), variable, initial(context, frame, name)));
                }
              });
      frame.hidden.forEach(variable -> statements.add(new Stmt.Declare(span, variable, null)));
    }
    statements.addAll(initial);
    statements.addAll(code);
    main.setBody(main.body().with(statements));
  }

  /** A name that only callers give a value has a variable at the top level in case one does not. */
  private static void dropUnusedStrays(Context context) {
    List<Frame> files =
        context.sources.frames.stream()
            .filter(
                frame ->
                    frame.parent == null
                        && !frame.variables.keySet().stream().allMatch(frame::hasVariable))
            .toList();
    if (!files.isEmpty()) {
      Uses uses = Uses.of(context.program.allCode());
      files.forEach(
          file ->
              file.variables
                  .entrySet()
                  .removeIf(
                      each -> !file.hasVariable(each.getKey()) && !uses.mentions(each.getValue())));
    }
  }

  private static Expr initial(Context context, Frame file, String name) {
    Span span = file.variable(name).span();
    if (!name.equals("__args__")) {
      return new Names(context, file).initial(span, name);
    }
    Path path = span.file().path();
    Expr program = Exprs.literal(span, path == null ? "-" : String.valueOf(path.getFileName()));
    Rule arguments = Builtins.fresh(Rules.staticMethod(Host.class, "arguments"));
    return Exprs.operation(
        span,
        name,
        arguments,
        program,
        Exprs.read(span, context.program.main().parameters().get(0)));
  }

  @Override
  public void advise(Problems problems) {
    Advice.give(problems, NougaroHabits::table);
  }
}
