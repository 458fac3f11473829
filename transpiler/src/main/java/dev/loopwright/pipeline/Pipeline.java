package dev.loopwright.pipeline;

import dev.loopwright.ast.DepthLimit;
import dev.loopwright.ast.Program;
import dev.loopwright.ast.Purpose;
import dev.loopwright.bundle.Bundle;
import dev.loopwright.dialect.Dialect;
import dev.loopwright.java.JavaSource;
import dev.loopwright.java.Renderer;
import dev.loopwright.passes.analysis.CertainFaults;
import dev.loopwright.passes.callers.DefaultOverloads;
import dev.loopwright.passes.notes.LoopNotes;
import dev.loopwright.passes.types.InferTypes;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.SourceFile;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
      FileEnvironment environment,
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
      FileEnvironment environment,
      Observer observer) {
    return translateAll(
            dialect, source, target, environment, observer, file -> target.packageName())
        .get(source);
  }

  /**
   * The Java of each source that gets a file of its own; empty after errors.
   *
   * @param packages gives the package for a source
   */
  public static Map<SourceFile, JavaSource> translateAll(
      Dialect dialect,
      SourceFile source,
      Target target,
      FileEnvironment environment,
      Observer observer,
      java.util.function.Function<SourceFile, String> packages) {
    Problems problems = environment.problems();
    environment.setPurpose(target.purpose());
    try {
      Program program = dialect.translate(source, environment);
      program = program == null ? null : typed(program, target, problems, observer);
      if (program == null) {
        return Map.of();
      }
      program.setOptimises(environment.optimises());

      DepthLimit.checkTyped(program);
      observer.after(INFER, program);
      if (target.purpose() == Purpose.RUNNING || environment.refusesCertainFaults()) {
        warnOfIdleMain(program, problems);
      }
      if (environment.refusesCertainFaults()) {
        CertainFaults.report(program, problems);
        if (problems.hasErrors()) {
          return Map.of();
        }
      }
      LoopNotes notes = new LoopNotes(program);
      Renderer renderer = new Renderer(program, packages);
      Passes.of(program, notes, renderer)
          .forEach(new PassRunner(program, observer::after, INFER)::run);
      if (target.warnsOfSetup()) {
        program.setupWarnings().forEach(problems::add);
      }
      Map<SourceFile, JavaSource> files = renderer.write(notes);
      if (target.purpose() == Purpose.SINGLE_FILE && target.bundlesHelpers()) {
        files.replaceAll((file, java) -> bundled(java));
      }
      return files;
    } catch (Rejection rejection) {
      problems.add(rejection.problem());
      return Map.of();
    } finally {
      // Programs show with this that an operand is skipped, so it counts only where it is certain.
      problems.dropWarnings(CoreMessage.DIVISION_BY_ZERO);
      dialect.advise(problems);
    }
  }

  private static @Nullable Program typed(
      Program program, Target target, Problems problems, Observer observer) {
    program.setPurpose(target.purpose());
    DepthLimit.checkUntyped(program);
    observer.after(TRANSLATE, program);
    if (problems.hasGaps()) {
      return null;
    }
    DefaultOverloads.run(program);
    Problems found = new Problems();
    InferTypes.run(program, found);
    Program revised = found.hasErrors() ? program.rules().revise() : null;
    if (revised != null) {
      return problems.hasGaps() ? null : typed(revised, target, problems, observer);
    }
    // After an error, a warning such as that nothing calls a function may be its echo.
    boolean refused = problems.hasErrors();
    found.all().stream().filter(each -> each.isError() || !refused).forEach(problems::add);
    return problems.hasErrors() ? null : program;
  }

  private static void warnOfIdleMain(Program program, Problems problems) {
    if (program.main().body().code().isEmpty()) {
      program.functions().stream()
          .filter(function -> function.name().equals("main"))
          .findFirst()
          .ifPresent(main -> problems.warning(main.span(), CoreMessage.MAIN_NOT_CALLED));
    }
  }

  private static JavaSource bundled(JavaSource java) {
    Bundle bundle = Bundle.of(java.className(), java.text());
    List<@Nullable Span> origins = new ArrayList<>();
    for (long line = 0, count = bundle.text().lines().count(); line < count; line++) {
      long former = line - bundle.addedLines();
      origins.add(
          former >= 0 && former < java.origins().size() ? java.origins().get((int) former) : null);
    }
    return new JavaSource(
        java.packageName(),
        java.className(),
        bundle.text(),
        origins,
        java.loops(),
        java.variables());
  }
}
