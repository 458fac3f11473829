package dev.loopwright.dialect.mastermind.model;

import dev.loopwright.ast.Stmt;
import dev.loopwright.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A statement whose names and types have been checked. */
public sealed interface Clause {

  /** The clauses of one scope. */
  record Block(List<Clause> clauses, Span span) implements Clause {
    /** Returns the variables that end with it. */
    public List<Slot> declared() {
      List<Slot> slots = new ArrayList<>();
      for (Clause clause : clauses) {
        if (clause instanceof Declare declare) {
          slots.add(declare.slot());
        }
      }
      return slots;
    }
  }

  /** A comment or a blank line. */
  record Remark(Stmt trivia) implements Clause {}

  /** A variable with a value for each cell, with a text, or with neither. */
  record Declare(Slot slot, List<Sum> values, @Nullable String text, Span span) implements Clause {}

  /** A cell that is not on the tape, and that starts as the next byte of input. */
  record DeclareInput(Slot slot, Span span) implements Clause {}

  /** Stores a value in a cell. */
  record Assign(Place cell, Sum value, Span span) implements Clause {}

  /** Adds a value to a cell, or subtracts it. */
  record Add(Place cell, boolean subtracts, Sum value, Span span) implements Clause {}

  /** Reads into a cell, or an array of cells. */
  record Input(Place target, Span span) implements Clause {}

  /** Writes one byte for each value. */
  record Output(List<Sum> values, Span span) implements Clause {}

  /** Writes an array of cells. */
  record OutputAll(Place cells, Span span) implements Clause {}

  /** Writes a string. */
  record OutputText(String text, Span span) implements Clause {}

  /** {@code if} or {@code if not}. */
  record If(Sum condition, boolean negated, Block then, @Nullable Block otherwise, Span span)
      implements Clause {}

  /** Repeats until a cell is 0. */
  record While(Place cell, Block body, Span span) implements Clause {}

  /**
   * A {@code drain} or {@code copy} loop.
   *
   * @param counter the cell that is counted down: the source itself, or else one of the loop's own
   * @param targets the cells and arrays of cells after {@code into}
   */
  record Count(
      Kind kind, Sum source, Place counter, List<Place> targets, @Nullable Block body, Span span)
      implements Clause {
    /** What is counted. */
    public enum Kind {
      DRAIN_VARIABLE,
      DRAIN_VALUE,
      COPY
    }
  }

  /** A call, with a place for each of the routine's parameters. */
  record Call(Routine routine, List<Place> arguments, Span span) implements Clause {}

  /** In-line Brainfuck, which starts at a position, at a variable, or wherever the head is. */
  record Brainfuck(
      OptionalInt position, @Nullable Place variable, List<Command> commands, Span span)
      implements Clause {}
}
