package dev.loopwright.dialect.mastermind.model;

/** The type of a Mastermind variable: a cell, an array or a struct. */
public sealed interface Shape permits Shape.Cell, Shape.Array, Struct {
  /** The most cells that one variable may have. */
  int MOST_CELLS = 1 << 24;

  /** Returns the number of cells that it takes on a tape, padding included. */
  int size();

  /** Returns whether both have the same fields in the same places, whatever they are called. */
  boolean isLike(Shape other);

  default boolean isCell() {
    return this instanceof Cell;
  }

  default boolean isCellArray() {
    return this instanceof Array array && array.element().isCell();
  }

  /** Eight bits. */
  enum Cell implements Shape {
    CELL;

    @Override
    public int size() {
      return 1;
    }

    @Override
    public boolean isLike(Shape other) {
      return other.isCell();
    }

    @Override
    public String toString() {
      return "cell";
    }
  }

  /** A fixed number of elements, side by side. */
  record Array(Shape element, int length) implements Shape {
    @Override
    public int size() {
      return element.size() * length;
    }

    @Override
    public boolean isLike(Shape other) {
      return other instanceof Array array
          && length == array.length
          && element.isLike(array.element);
    }

    @Override
    public String toString() {
      return element + "[" + length + "]";
    }
  }
}
