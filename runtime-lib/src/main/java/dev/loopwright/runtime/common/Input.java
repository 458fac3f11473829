package dev.loopwright.runtime.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * Bytes that are read from their start, as they are or as UTF-8 text. It looks no further ahead
 * than it must, so it never waits for a user who has typed enough.
 */
public abstract class Input {
  /** What stands for a byte when there are no more. */
  public static final int END = -1;

  /** The second half of a character that needs two chars, once the first has been read. */
  private String leftOver = "";

  private boolean abandoned;
  private boolean malformed;

  /** For subclasses. */
  protected Input() {}

  /** Returns what reads {@code System.in}. */
  public static Input standard() {
    return StandardInput.current();
  }

  /** Returns the next byte without taking it, or {@link #END}. */
  public abstract int peekByte();

  /** Takes the next byte, or returns {@link #END}. */
  public abstract int readByte();

  /** Whether all has been read, or the rest abandoned. */
  public final boolean atEnd() {
    return abandoned || (leftOver.isEmpty() && peekByte() == END);
  }

  /** Makes {@link #atEnd} true from now on, without waiting for the rest. */
  public final void abandon() {
    abandoned = true;
  }

  /** Takes one char, or returns the one with code 0 at the end. */
  public final char readChar() {
    int next = leftOver.isEmpty() ? peekByte() : END;
    if (next != END && next < 0x80) {
      return (char) readByte();
    }
    String character = leftOver.isEmpty() ? read(1) : leftOver;
    if (character.isEmpty()) {
      return 0;
    }
    leftOver = character.substring(1);
    return character.charAt(0);
  }

  /** Takes up to that many bytes, and the rest of a character that they would cut. */
  public final String read(long count) {
    var bytes = new ByteArrayOutputStream();
    while (bytes.size() < count && peekByte() != END) {
      int lead = readByte();
      bytes.write(lead);
      int length = Integer.numberOfLeadingZeros(~lead << 24);
      for (int taken = 1; taken < length && (peekByte() & 0xC0) == 0x80; taken++) {
        bytes.write(readByte());
      }
    }
    return decode(bytes);
  }

  /** Takes all that is left. */
  public final String readAll() {
    return read(Long.MAX_VALUE);
  }

  /** Takes a line and returns it with its line end, so it is empty only at the end. */
  public final String readLineWithEnd() {
    var bytes = new ByteArrayOutputStream();
    for (int next = readByte(); next != END; next = next == '\n' ? END : readByte()) {
      bytes.write(next);
    }
    return decode(bytes);
  }

  /** Takes a line and returns it without its LF or CR LF; at the end it is empty. */
  public final String readLine() {
    String line = readLineWithEnd();
    int ending = line.endsWith("\r\n") ? 2 : line.endsWith("\n") ? 1 : 0;
    return line.substring(0, line.length() - ending);
  }

  /**
   * Tells whether the text that was taken last had bytes that are not UTF-8, which became U+FFFD.
   */
  public final boolean wasMalformed() {
    return malformed;
  }

  /** For a subclass that goes on from another place. */
  final void dropHalfReadCharacter() {
    leftOver = "";
  }

  private String decode(ByteArrayOutputStream bytes) {
    String decoded = bytes.toString(UTF_8);
    malformed =
        decoded.indexOf(0xFFFD) >= 0
            && !Arrays.equals(decoded.getBytes(UTF_8), bytes.toByteArray());
    String text = leftOver.concat(decoded);
    leftOver = "";
    return text;
  }
}
