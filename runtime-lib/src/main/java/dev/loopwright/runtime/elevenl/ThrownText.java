package dev.loopwright.runtime.elevenl;

/** A string that an 11l program throws. */
public final class ThrownText extends Failure {
  private static final long serialVersionUID = 1;

  /** Makes the exception that carries the string. */
  public ThrownText(String text) {
    super("String", text);
  }
}
