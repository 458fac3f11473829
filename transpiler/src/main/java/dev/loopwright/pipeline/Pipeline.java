package dev.loopwright.pipeline;

import dev.loopwright.ast.DepthLimit;
import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.java.JavaSource;
import dev.loopwright.java.Renderer;
import dev.loopwright.passes.Passes;
import dev.loopwright.passes.notes.LoopNotes;
import dev.loopwright.passes.types.InferTypes;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes one source file through a front end, inference, the passes and the renderer. */
public final class Pipeline {
  private Pipeline() {}

  /**
   * The Java, or null after errors have been reported to the environment. Call it on a thread with
   * a deep stack: its recursion follows the nesting of the source.
   *
   * @param afterTyping may change the typed tree before it is lowered, as tracing does
   */
  public static @Nullable JavaSource translate(
      Dialect dialect,
      SourceFile source,
      Target target,
      Environment environment,
      Consumer<Program> afterTyping) {
    Problems problems = environment.problems();
    try {
      Program program = dialect.translate(source, environment);
      program = program == null || problems.hasErrors() ? null : typed(program, problems);
      if (program == null) {
        return null;
      }
      program.setOptimises(environment.optimises());
      DepthLimit.checkTyped(program);
      afterTyping.accept(program);
      LoopNotes notes = new LoopNotes(program);
      Passes.run(program, problems, notes, target.standalone());
      return Renderer.render(program, target.packageName(), source.name(), notes);
    } catch (Rejection rejection) {
      problems.add(rejection.problem());
      return null;
    }
  }

  private static @Nullable Program typed(Program program, Problems problems) {
    DepthLimit.checkUntyped(program);
    Problems found = new Problems();
    InferTypes.run(program, found);
    Program revised = found.hasErrors() ? program.rules().revise() : null;
    if (revised != null) {
      return problems.hasErrors() ? null : typed(revised, problems);
    }
    found.all().forEach(problems::add);
    return problems.hasErrors() ? null : program;
  }
}
