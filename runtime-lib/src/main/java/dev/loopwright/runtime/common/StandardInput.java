package dev.loopwright.runtime.common;

import dev.loopwright.runtime.ProgramError;
import java.io.IOException;
import java.io.InputStream;

/** Reads {@code System.in}, and keeps at most one of its bytes from a host that reads it too. */
final class StandardInput extends Input {
  private static final int NOT_READ = -2;

  private static volatile StandardInput current = new StandardInput(System.in);

  private final InputStream stream;
  private int next = NOT_READ;

  private StandardInput(InputStream stream) {
    this.stream = stream;
  }

  /** A launcher or a test may have put another stream there since the last call. */
  static StandardInput current() {
    if (current.stream != System.in) {
      current = new StandardInput(System.in);
    }
    return current;
  }

  @Override
  public int peekByte() {
    if (next == NOT_READ) {
      try {
        next = stream.read();
      } catch (IOException failure) {
        throw new ProgramError("cannot read the input: " + failure.getMessage());
      }
    }
    return next;
  }

  @Override
  public int readByte() {
    int taken = peekByte();
    next = NOT_READ;
    return taken;
  }
}
