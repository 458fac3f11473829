package dev.loopwright.runtime.mastermind;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.ProgramError;
import java.util.Arrays;

/**
 * A Brainfuck tape: 8-bit cells that start at 0, without end in either direction, and a head.
 *
 * <p>A {@code position} counts cells to the right of the head, and may be negative. Methods without
 * one work on the cell under the head.
 */
@Effect(Effect.Kind.MEMORY)
public final class Tape {
  private static final int MOST_CELLS = 1 << 28;

  private byte[] cells = new byte[1024];

  /** The head's index in {@link #cells}, which may lie outside it until something is written. */
  private long head = 256;

  /** Makes a tape of zeros. */
  public Tape() {}

  /** Moves the head to the right. */
  public void right(int distance) {
    head += distance;
  }

  /** Moves the head to the left. */
  public void left(int distance) {
    head -= distance;
  }

  /** Returns the cell under the head. */
  @Effect(Effect.Kind.NONE)
  public byte get() {
    return get(0);
  }

  /** Returns the cell at {@code position}. */
  @Effect(Effect.Kind.NONE)
  public byte get(int position) {
    long index = head + position;
    return index >= 0 && index < cells.length ? cells[(int) index] : 0;
  }

  /** Stores the low 8 bits of {@code value} at {@code position}. */
  public void set(int position, int value) {
    int index = reach(position);
    cells[index] = (byte) value;
  }

  /** Adds to the cell under the head, wrapping at 8 bits. */
  public void add(int amount) {
    add(0, amount);
  }

  /** Adds to the cell at {@code position}, wrapping at 8 bits. */
  public void add(int position, int amount) {
    int index = reach(position);
    cells[index] = (byte) (cells[index] + amount);
  }

  /** Adds to each of {@code length} cells from {@code position} on. */
  public void addToEach(int position, int length, int amount) {
    for (int i = 0; i < length; i++) {
      add(position + i, amount);
    }
  }

  /** Adds each of {@code amounts} to its own cell, from {@code position} on. */
  public void addAll(int position, byte[] amounts) {
    for (int i = 0; i < amounts.length; i++) {
      add(position + i, amounts[i]);
    }
  }

  /** Sets the cell under the head to 0. */
  public void clear() {
    set(0, 0);
  }

  /** Sets {@code length} cells from {@code position} on to 0. */
  public void clear(int position, int length) {
    for (int i = 0; i < length; i++) {
      set(position + i, 0);
    }
  }

  /** Reads a byte of standard input into the cell under the head; 0 past its end. */
  @Effect(Effect.Kind.WORLD)
  public void read() {
    read(0, 1);
  }

  /** Reads standard input into {@code length} cells from {@code position} on; 0 past its end. */
  @Effect(Effect.Kind.WORLD)
  public void read(int position, int length) {
    for (int i = 0; i < length; i++) {
      set(position + i, Cells.read());
    }
  }

  /** Writes the cell under the head to standard output. */
  @Effect(Effect.Kind.WORLD)
  public void write() {
    write(0, 1);
  }

  /** Writes {@code length} cells from {@code position} on to standard output. */
  @Effect(Effect.Kind.WORLD)
  public void write(int position, int length) {
    for (int i = 0; i < length; i++) {
      System.out.write(get(position + i));
    }
  }

  /** Returns the index of {@code position}, after growing the array to hold it. */
  private int reach(int position) {
    long index = head + position;
    if (index < 0 || index >= cells.length) {
      grow(index);
    }
    return (int) (head + position);
  }

  private void grow(long index) {
    long needed = index < 0 ? cells.length - index : index + 1;
    if (needed > MOST_CELLS) {
      throw new ProgramError("the tape has grown past " + MOST_CELLS + " cells");
    }
    int length = (int) Math.min(Math.max(needed, 2L * cells.length), MOST_CELLS);
    if (index >= 0) {
      cells = Arrays.copyOf(cells, length);
      return;
    }
    byte[] grown = new byte[length];
    int added = length - cells.length;
    System.arraycopy(cells, 0, grown, added, cells.length);
    cells = grown;
    head += added;
  }
}
