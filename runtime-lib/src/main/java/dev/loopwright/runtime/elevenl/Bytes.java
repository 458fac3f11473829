package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.collections.Lists;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Converts between arrays of bytes, which hold values from 0 to 255, and strings or numbers. */
@Effect(Effect.Kind.NONE)
public final class Bytes {
  private Bytes() {}

  /** Returns the UTF-8 bytes of a string. */
  public static IntList encode(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the string that UTF-8 bytes spell. */
  @Effect(value = Effect.Kind.WORLD, sharing = Effect.Sharing.READS)
  public static String decode(IntList bytes) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(toArray(bytes))).toString();
    } catch (CharacterCodingException e) {
      throw new UnicodeDecodeError("the bytes are not UTF-8");
    }
  }

  /** Returns the lowest {@code count} bytes of a number, the least significant first. */
  public static IntList fromNumber(long value, int count) {
    IntList bytes = new IntList();
    for (int i = 0; i < count; i++) {
      bytes.addInt((int) (value >> (8 * i)) & 0xFF);
    }
    return bytes;
  }

  /** Returns {@code count} bytes from an offset on, which must all be there. */
  @Effect(value = Effect.Kind.WORLD, sharing = Effect.Sharing.READS)
  public static IntList part(IntList bytes, int offset, int count) {
    IntList part = new IntList();
    for (int i = 0; i < count; i++) {
      part.addInt(bytes.getInt(offset + i));
    }
    return part;
  }

  /** Returns the number whose least significant byte comes first. */
  public static long littleEndian(IntList bytes) {
    return bigEndian(Lists.reversed(bytes));
  }

  /** Returns the number whose most significant byte comes first. */
  public static long bigEndian(IntList bytes) {
    long value = 0;
    for (int b : bytes) {
      value = value << 8 | b;
    }
    return value;
  }

  static IntList of(byte[] bytes) {
    IntList list = new IntList();
    for (byte b : bytes) {
      list.addInt(b & 0xFF);
    }
    return list;
  }

  static byte[] toArray(IntList list) {
    byte[] bytes = new byte[list.size()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) list.getInt(i);
    }
    return bytes;
  }
}
