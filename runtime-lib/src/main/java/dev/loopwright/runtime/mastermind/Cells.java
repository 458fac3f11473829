package dev.loopwright.runtime.mastermind;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.common.Input;
import java.nio.charset.StandardCharsets;

/** Input, and the operations on whole arrays, for cells that are kept as {@code byte}s. */
public final class Cells {
  private Cells() {}

  /** Returns the next byte of standard input, or 0 past its end. */
  public static byte read() {
    return (byte) Math.max(Input.standard().readByte(), 0);
  }

  /** Fills {@code cells} from standard input, with 0 past its end. */
  public static void readInto(byte[] cells) {
    for (int i = 0; i < cells.length; i++) {
      cells[i] = read();
    }
  }

  /** Returns a cell for each byte of {@code text} in UTF-8. */
  @Effect(Effect.Kind.NONE)
  public static byte[] of(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Adds {@code amount} to every cell, wrapping at 8 bits. */
  @Effect(Effect.Kind.MEMORY)
  public static void addToEach(byte[] cells, int amount) {
    for (int i = 0; i < cells.length; i++) {
      cells[i] = (byte) (cells[i] + amount);
    }
  }
}
