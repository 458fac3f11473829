package dev.loopwright.source;

/** Abandons the construct being translated. Whoever catches it reports the problem. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  public Rejection(Span span, String message, String... notes) {
    super(message, null, false, false);
    this.problem = Problem.error(span, message, notes);
  }

  public Problem problem() {
    return problem;
  }
}
