package dev.loopwright.passes.generators;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Stmt;
import dev.loopwright.passes.analysis.Effects;
import dev.loopwright.passes.notes.LoopNotes;
import java.util.List;

/**
 * Makes each generator function return an object of a class of its own, whose {@code advance} has
 * the function's loops and runs them up to the next value.
 */
public final class LowerGenerators {
  private LowerGenerators() {}

  public static void run(Program program, LoopNotes notes) {
    List<Function> generators =
        program.allFunctions().stream().filter(each -> each.is(Function.Trait.GENERATOR)).toList();
    if (generators.isEmpty()) {
      return;
    }
    Effects effects = new Effects(program);
    for (Function function : generators) {
      GeneratorClass generator = new GeneratorClass(function, effects);
      List<Stmt> body = ExposeLoopState.in(function).statements();
      int opening = Yields.lengthOfOpening(body);
      List<Stmt> rest = body.subList(opening, body.size());
      WholePasses passes = new WholePasses(generator, effects, notes);
      generator.define(
          body.subList(0, opening),
          passes.fits(rest) ? passes.lower(rest) : new Pauses(generator, notes).lower(rest));
      program.types().add(generator.declaration());
      function.setBody(generator.creation()).unmark(Function.Trait.GENERATOR);
    }
  }
}
