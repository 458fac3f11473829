package dev.loopwright.runtime.common;

/** Reads bytes that are all in memory, such as those of a file that was read at once. */
public final class StoredInput extends Input {
  private final byte[] bytes;
  private int position;

  /** Starts at the first of the bytes, which it does not copy. */
  public StoredInput(byte[] bytes) {
    this.bytes = bytes;
  }

  @Override
  public int peekByte() {
    return position < bytes.length ? Byte.toUnsignedInt(bytes[position]) : END;
  }

  @Override
  public int readByte() {
    return position < bytes.length ? Byte.toUnsignedInt(bytes[position++]) : END;
  }

  /** Returns how many bytes there are in all. */
  public int size() {
    return bytes.length;
  }

  /** Returns how many bytes lie before the next one. */
  public int position() {
    return position;
  }

  /** Goes on after that many bytes, or from the nearer end. */
  public void seek(int place) {
    position = Math.max(Math.min(place, bytes.length), 0);
    dropHalfReadCharacter();
  }
}
