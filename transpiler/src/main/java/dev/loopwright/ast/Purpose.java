package dev.loopwright.ast;

/**
 * What the Java is for, which decides what it may leave to the runtime and which signatures are
 * free.
 */
public enum Purpose {
  /** Other Java calls it, and people read it. */
  LIBRARY,
  /** It is only run, through {@code main}, and nobody reads it. */
  RUNNING,
  /** It is one file to read, and to run with nothing else. */
  SINGLE_FILE
}
