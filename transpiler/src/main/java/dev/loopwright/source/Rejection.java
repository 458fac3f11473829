package dev.loopwright.source;

import java.util.Collection;

/** Abandons the construct being translated. Whoever catches it reports the problem. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public Rejection(Span span, MessageKind kind, Object... arguments) {
    this(Problem.error(span, kind, arguments));
  }

  public Rejection(Problem problem) {
    super(null, null, false, false);
    this.problem = problem;
  }

  /** See {@link Problem#suggesting}. */
  public Rejection suggesting(String name, Collection<String> known) {
    return new Rejection(problem.suggesting(name, known));
  }

  public Problem problem() {
    return problem;
  }

  @Override
  public String getMessage() {
    return problem.message();
  }
}
