package dev.loopwright.it.nests;

import java.util.List;

/**
 * A program of nested loops in no dialect. Each loop has one variable, and is referred to by its
 * level: 0 is the outermost loop around the reference.
 *
 * @param inFunction whether the statements are a function's, which the program calls once
 */
record Nest(List<Statement> statements, boolean inFunction) {
  sealed interface Value {}

  record Constant(int value) implements Value {}

  record Current(int level) implements Value {}

  /** The number of passes before this one. */
  record Index(int level) implements Value {}

  record Sum(Value left, Value right) implements Value {}

  /** A call of a function that prints its argument and returns it. */
  record Echo(Value value) implements Value {}

  sealed interface Condition {}

  record Comparison(Value value, boolean equal, int other) implements Condition {}

  /** A short-circuit "and" or "or". */
  record Junction(Condition left, boolean and, Condition right) implements Condition {}

  sealed interface Statement {}

  record Print(Value value) implements Statement {}

  /** Adds to the total, which the program prints last. */
  record Add(Value value) implements Statement {}

  record If(Condition condition, List<Statement> then, List<Statement> otherwise)
      implements Statement {}

  record Break(int level) implements Statement {}

  record Continue(int level) implements Statement {}

  record Return() implements Statement {}

  /**
   * @param bound a constant or an outer loop's variable, for the forms that count
   * @param elements for the forms that visit a list
   */
  record Loop(
      Form form, Value bound, List<Integer> elements, List<Statement> body, List<Statement> noBreak)
      implements Statement {}

  /** The forms of loop, each with the values that its variable takes. */
  enum Form {
    /** 0 to the bound, exclusive. */
    UP,
    /** The bound down to 1. */
    DOWN,
    /** 1 to the bound; the body begins by counting. */
    WHILE,
    /** Likewise, but at least 1. */
    DO_WHILE,
    /** As WHILE, but it ends with a break. */
    FOREVER,
    /** The elements. */
    EACH,
    /** The elements, each plus its position, which a second list holds. */
    ZIP
  }
}
