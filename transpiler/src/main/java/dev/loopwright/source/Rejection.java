package dev.loopwright.source;

import java.util.Collection;

/** Abandons the construct being translated. Whoever catches it reports the problem. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public Rejection(Span span, String message, String... notes) {
    this(Problem.error(span, message, notes));
  }

  public Rejection(Problem problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  /** See {@link Problem#unknown}. */
  public static Rejection unknown(
      Span span, String message, String name, Collection<String> known) {
    return new Rejection(Problem.unknown(span, message, name, known));
  }

  public Problem problem() {
    return problem;
  }
}
