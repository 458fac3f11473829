package dev.loopwright.dialect.mastermind.model;

import dev.loopwright.ast.Stmt;
import dev.loopwright.source.Span;
import java.util.List;

/** A piece of in-line Brainfuck. */
public sealed interface Command {

  /** A run of {@code +}, or of {@code -} if the amount is negative. */
  record Add(int amount, Span span) implements Command {}

  /** A run of {@code >}, or of {@code <} if the distance is negative. */
  record Move(int distance, Span span) implements Command {}

  /** A comma. */
  record Read(Span span) implements Command {}

  /** A full stop. */
  record Write(Span span) implements Command {}

  /** A pair of square brackets. */
  record Loop(List<Command> body, Span span) implements Command {
    /** Returns whether it is {@code [-]} or the like, which only sets its cell to 0. */
    public boolean clears() {
      return body.size() == 1 && body.get(0) instanceof Add add && add.amount() % 2 != 0;
    }
  }

  /** Embedded Mastermind, whose positions count from where the head is. */
  record Embedded(Clause.Block block) implements Command {}

  /** A comment or a blank line. */
  record Remark(Stmt trivia) implements Command {}
}
