package dev.loopwright.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * A standard output that is buffered, is UTF-8 with LF line ends everywhere, and stops the program
 * when nobody reads it. It overrides all of PrintStream's writing, whose layers of encoders take
 * several times as long.
 */
final class BufferedOutput extends PrintStream {
  /** Unwinds a program whose output cannot be written. An Error, so that no program catches it. */
  static final class Unwritable extends Error {
    private static final long serialVersionUID = 1;

    Unwritable() {
      super(null, null, false, false);
    }
  }

  private static final int MOST_DIGITS = 19;

  private final OutputStream sink;
  private final byte[] buffer = new byte[1 << 16];
  private int size;
  private @Nullable IOException failure;

  /** The first half of a surrogate pair whose second half has not been printed yet. */
  private String heldBack = "";

  BufferedOutput(OutputStream sink) {
    super(sink, false, UTF_8);
    this.sink = sink;
  }

  synchronized @Nullable IOException failure() {
    return failure;
  }

  @Override
  public synchronized void flush() {
    if (failure == null && size > 0) {
      try {
        sink.write(buffer, 0, size);
        sink.flush();
      } catch (IOException e) {
        failure = e;
      }
    }
    // After a failure the buffer counts as full, so that the next write notices.
    size = failure == null ? 0 : buffer.length;
  }

  private void makeRoom() {
    if (size == buffer.length) {
      flush();
      if (failure != null) {
        throw new Unwritable();
      }
    }
  }

  private void putByte(int b) {
    makeRoom();
    buffer[size++] = (byte) b;
  }

  private void put(byte[] bytes, int from, int to) {
    for (int next = from; next < to; ) {
      makeRoom();
      int count = Math.min(to - next, buffer.length - size);
      System.arraycopy(bytes, next, buffer, size, count);
      size += count;
      next += count;
    }
  }

  /** Copies ASCII that fits straight into the buffer, which spares the usual line any garbage. */
  private void put(String text) {
    int length = text.length();
    if (length <= buffer.length - size && heldBack.isEmpty()) {
      int bits = 0;
      for (int i = 0; i < length; i++) {
        char unit = text.charAt(i);
        bits |= unit;
        buffer[size + i] = (byte) unit;
      }
      if (bits < 0x80) {
        size += length;
        return;
      }
    }
    encode(text);
  }

  private void put(long number) {
    if (number < 0 || buffer.length - size < MOST_DIGITS || !heldBack.isEmpty()) {
      put(Long.toString(number));
      return;
    }
    int digits = 1;
    for (long power = 10; digits < MOST_DIGITS && power <= number; power *= 10) {
      digits++;
    }
    long rest = number;
    for (int i = size + digits - 1; i >= size; i--, rest /= 10) {
      buffer[i] = (byte) ('0' + rest % 10);
    }
    size += digits;
  }

  private void encode(String text) {
    String whole = heldBack.isEmpty() ? text : heldBack + text;
    int last = whole.length() - 1;
    if (last >= 0 && Character.isHighSurrogate(whole.charAt(last))) {
      heldBack = whole.substring(last);
      whole = whole.substring(0, last);
    } else {
      heldBack = "";
    }
    byte[] bytes = whole.getBytes(UTF_8);
    put(bytes, 0, bytes.length);
  }

  @Override
  public synchronized void write(int b) {
    putByte(b);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    put(bytes, offset, offset + length);
  }

  @Override
  public synchronized void print(@Nullable String text) {
    put(String.valueOf(text));
  }

  @Override
  public synchronized void println(@Nullable String text) {
    put(String.valueOf(text));
    putByte('\n');
  }

  @Override
  public void println() {
    write('\n');
  }

  @Override
  public void print(boolean value) {
    print(String.valueOf(value));
  }

  @Override
  public void println(boolean value) {
    println(String.valueOf(value));
  }

  @Override
  public void print(char value) {
    print(String.valueOf(value));
  }

  @Override
  public void println(char value) {
    println(String.valueOf(value));
  }

  @Override
  public void print(int value) {
    print((long) value);
  }

  @Override
  public void println(int value) {
    println((long) value);
  }

  @Override
  public synchronized void print(long value) {
    put(value);
  }

  @Override
  public synchronized void println(long value) {
    put(value);
    putByte('\n');
  }

  @Override
  public void print(float value) {
    print(String.valueOf(value));
  }

  @Override
  public void println(float value) {
    println(String.valueOf(value));
  }

  @Override
  public void print(double value) {
    print(String.valueOf(value));
  }

  @Override
  public void println(double value) {
    println(String.valueOf(value));
  }

  @Override
  public void print(char[] value) {
    print(String.valueOf(value));
  }

  @Override
  public void println(char[] value) {
    println(String.valueOf(value));
  }

  @Override
  public void print(@Nullable Object value) {
    print(String.valueOf(value));
  }

  @Override
  public void println(@Nullable Object value) {
    println(String.valueOf(value));
  }
}
