package dev.loopwright.source;

/** A file is not source text that we can read. The message says why, without naming the file. */
public final class UnreadableSourceException extends Exception {
  private static final long serialVersionUID = 1;

  UnreadableSourceException(String message) {
    super(message);
  }
}
