package dev.loopwright.api;

import java.util.Optional;
import java.util.function.IntFunction;

/** Where each line of the Java came from. */
public final class SourceMap {
  private final int lineCount;
  private final IntFunction<Optional<Location>> origins;

  SourceMap(int lineCount, IntFunction<Optional<Location>> origins) {
    this.lineCount = lineCount;
    this.origins = origins;
  }

  /** The number of lines of Java. */
  public int lineCount() {
    return lineCount;
  }

  /** The source of a Java line, counted from 1; empty for lines such as imports. */
  public Optional<Location> originOf(int javaLine) {
    return javaLine >= 1 && javaLine <= lineCount ? origins.apply(javaLine) : Optional.empty();
  }
}
