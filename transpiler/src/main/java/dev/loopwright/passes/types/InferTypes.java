package dev.loopwright.passes.types;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.ModuleLayout;
import dev.loopwright.ast.Program;
import dev.loopwright.source.CoreMessage;
import dev.loopwright.source.Problem;
import dev.loopwright.source.Problems;
import dev.loopwright.source.Rejection;
import dev.loopwright.source.Span;
import java.util.HashSet;
import java.util.Set;

/**
 * Types the whole program in rounds, until a round has used no type that later changed. The tree of
 * that round is the result, and only its problems are reported.
 */
public final class InferTypes {
  private static final int MOST_ROUNDS = 400;

  private final Inference inference;
  private final Set<Span> errorsBeforeGuessing = new HashSet<>();

  private InferTypes(Program program) {
    inference = new Inference(program);
  }

  /** Replaces the program's functions by typed ones, unless it reports an error. */
  public static void run(Program program, Problems problems) {
    InferTypes pass = new InferTypes(program);
    pass.settle();
    pass.report(problems);
    if (!problems.hasErrors()) {
      new TypedProgram(pass.inference).install();
    }
  }

  private void settle() {
    int functions;
    do {
      if (inference.rounds.number() == MOST_ROUNDS) {
        throw new Rejection(inference.program.main().span(), CoreMessage.TYPES_NEVER_SETTLE);
      }
      // A method that a rule adds is typed in the next round.
      functions = inference.program.allFunctions().size();
      inference.runRound();
    } while (inference.rounds.isStale()
        || inference.program.allFunctions().size() > functions
        || assumeMore());
  }

  /** Fills the gaps that the program itself leaves; false if there are none. */
  private boolean assumeMore() {
    if (errorsBeforeGuessing.isEmpty()) {
      for (Problem problem : inference.problems) {
        if (problem.isError()) {
          errorsBeforeGuessing.add(problem.span());
        }
      }
    }
    boolean exported = false;
    if (inference.lattice.isDynamic() && inference.pendingAt == null) {
      for (Function template : inference.uncalledTemplates()) {
        exported |= inference.exportWithDynamicArguments(template);
      }
    }
    if (exported) {
      return true;
    }
    for (OpenType.Kind kind : OpenType.Kind.values()) {
      if (inference.rounds.guess(kind, inference.rules.fallback())) {
        return true;
      }
    }
    return false;
  }

  private void report(Problems problems) {
    // A guess that stands in for what an error hid leads to more errors, which would mislead.
    boolean hasRealError = false;
    for (Problem problem : inference.problems) {
      hasRealError |= problem.isError() && errorsBeforeGuessing.contains(problem.span());
    }
    for (Problem problem : inference.problems) {
      if (!problem.isError() || !hasRealError || errorsBeforeGuessing.contains(problem.span())) {
        problems.add(problem);
      }
    }
    if (!problems.hasErrors() && inference.pendingAt != null) {
      problems.error(inference.pendingAt, CoreMessage.TYPE_UNKNOWN);
    }
    if (!problems.hasErrors() && !inference.lattice.isDynamic()) {
      Program program = inference.program;
      for (Function template : inference.uncalledTemplates()) {
        // A module may have other users than this program.
        if (template.span().file() == program.main().span().file()
            || program.layout() == ModuleLayout.SEPARATE) {
          problems.warning(template.span(), CoreMessage.UNCALLED_TEMPLATE, template.spelling());
        }
      }
    }
  }
}
