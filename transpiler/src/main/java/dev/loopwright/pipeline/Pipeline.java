package dev.loopwright.pipeline;

import dev.loopwright.ast.DepthLimit;
import dev.loopwright.ast.Program;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.dialect.Environment;
import dev.loopwright.java.JavaSource;
import dev.loopwright.java.Renderer;
import dev.loopwright.passes.notes.LoopNotes;
import dev.loopwright.passes.types.InferTypes;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes one source file through a front end, inference, the passes and the renderer. */
public final class Pipeline {
  /** The stage whose result is the untyped tree. */
  public static final String TRANSLATE = "translate";

  /** The stage whose result is the typed tree. Each pass after it is a stage too. */
  public static final String INFER = "infer";

  /** Sees the tree after each stage, and may change it. */
  public interface Observer {
    void after(String stage, Program program);
  }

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
    return observe(
        dialect,
        source,
        target,
        environment,
        (stage, program) -> {
          if (stage.equals(INFER)) {
            afterTyping.accept(program);
          }
        });
  }

  /** The same, for an observer of every stage. */
  public static @Nullable JavaSource observe(
      Dialect dialect,
      SourceFile source,
      Target target,
      Environment environment,
      Observer observer) {
    Problems problems = environment.problems();
    try {
      Program program = dialect.translate(source, environment);
      program = program == null || problems.hasErrors() ? null : typed(program, problems, observer);
      if (program == null) {
        return null;
      }
      program.setOptimises(environment.optimises());
      program.setStandalone(target.standalone());
      DepthLimit.checkTyped(program);
      observer.after(INFER, program);
      LoopNotes notes = new LoopNotes(program);
      Renderer renderer = new Renderer(program, target.packageName(), source.name());
      Passes.of(program, notes, renderer).forEach(new PassRunner(program, observer)::run);
      return renderer.write(notes);
    } catch (Rejection rejection) {
      problems.add(rejection.problem());
      return null;
    }
  }

  private static @Nullable Program typed(Program program, Problems problems, Observer observer) {
    DepthLimit.checkUntyped(program);
    observer.after(TRANSLATE, program);
    Problems found = new Problems();
    InferTypes.run(program, found);
    Program revised = found.hasErrors() ? program.rules().revise() : null;
    if (revised != null) {
      return problems.hasErrors() ? null : typed(revised, problems, observer);
    }
    found.all().forEach(problems::add);
    return problems.hasErrors() ? null : program;
  }
}
