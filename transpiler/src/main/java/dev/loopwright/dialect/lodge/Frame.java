package dev.loopwright.dialect.lodge;

import dev.loopwright.ast.Function;
import dev.loopwright.ast.Label;
import dev.loopwright.ast.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The function, or the top level, whose statements are being translated. */
final class Frame {
  private final @Nullable Function function;
  private final Type result;
  private final Deque<Label> loops = new ArrayDeque<>();
  private boolean yields;

  /** The function is the nearest one with a name, and null at the top level. */
  Frame(@Nullable Function function, Type result) {
    this.function = function;
    this.result = result;
  }

  @Nullable Function function() {
    return function;
  }

  Type result() {
    return result;
  }

  /** The loops around the current statement, innermost first. */
  Deque<Label> loops() {
    return loops;
  }

  boolean yields() {
    return yields;
  }

  void markYield() {
    yields = true;
  }
}
