package dev.loopwright.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the problems of one translation, each message once for each place. */
public final class Problems {
  private final List<Problem> problems = new ArrayList<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final Set<Span> recovered = new HashSet<>();
  private boolean hasErrors;
  private boolean hasGaps;

  public void error(Span span, MessageKind kind, Object... arguments) {
    add(Problem.error(span, kind, arguments));
  }

  public void warning(Span span, MessageKind kind, Object... arguments) {
    add(Problem.warning(span, kind, arguments));
  }

  public void add(Problem problem) {
    hasGaps |= problem.isError();
    // A second complaint about the same text is an echo.
    if (!recovered.contains(problem.span())) {
      collect(problem);
    }
  }

  /** Adds a problem after which nothing is missing from the tree. */
  public void addRecovered(Problem problem) {
    recovered.add(problem.span());
    collect(problem);
  }

  private void collect(Problem problem) {
    if (seen.add(List.of(problem.span(), problem.kind(), problem.arguments()))) {
      problems.add(problem);
      hasErrors |= problem.isError();
    }
  }

  /** Does the work, and records what it rejects, so that the rest of a program is still checked. */
  public void reporting(Runnable work) {
    try {
      work.run();
    } catch (Rejection rejection) {
      add(rejection.problem());
    }
  }

  public boolean hasErrors() {
    return hasErrors;
  }

  /** Whether an error has left the tree unfit for inference. */
  public boolean hasGaps() {
    return hasGaps;
  }

  /** The problems by file, and in the order of the text within each. */
  public List<Problem> all() {
    if (problems.size() > 1) {
      problems.sort(
          Comparator.comparing((Problem problem) -> problem.span().file().name())
              .thenComparingInt(problem -> problem.span().start()));
    }
    return List.copyOf(problems);
  }

  /** Puts an error in place of a warning. */
  public void escalate(Problem warning, Problem error) {
    problems.remove(warning);
    problems.add(error);
    hasErrors = true;
  }

  /** Puts better worded problems in place of those collected. */
  public void reword(List<Problem> reworded) {
    problems.clear();
    problems.addAll(reworded);
  }

  /** Forgets the warnings of a kind. */
  public void dropWarnings(MessageKind kind) {
    problems.removeIf(problem -> problem.kind() == kind && !problem.isError());
  }
}
