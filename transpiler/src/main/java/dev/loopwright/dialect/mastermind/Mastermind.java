package dev.loopwright.dialect.mastermind;

import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.dialect.mastermind.building.Methods;
import dev.loopwright.dialect.mastermind.messages.MastermindHabits;
import dev.loopwright.dialect.mastermind.resolving.Resolver;
import dev.loopwright.dialect.mastermind.syntax.MastermindParser.ProgramContext;
import dev.loopwright.dialect.mastermind.syntax.Sources;
import dev.loopwright.frontend.advice.Advice;
import dev.loopwright.source.Problems;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import org.jspecify.annotations.Nullable;

/** Mastermind, a structured language of 8-bit cells that was made to compile to Brainfuck. */
public final class Mastermind implements Dialect {
  @Override
  public String name() {
    return "mastermind";
  }

  @Override
  public String extension() {
    return "mmi";
  }

  @Override
  public @Nullable Program translate(SourceFile source, Environment environment) {
    Sources sources = new Sources(environment, source);
    ProgramContext tree = sources.load(source);

    Span whole = source.span(0, source.text().length());
    Resolver.Result resolved = new Resolver(sources, environment.problems()).program(tree, whole);
    return environment.problems().hasErrors()
        ? null
        : Methods.build(resolved, environment.optimises());
  }

  @Override
  public void advise(Problems problems) {
    Advice.give(problems, MastermindHabits::table);
  }
}
