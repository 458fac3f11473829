package dev.loopwright.runtime;

import java.math.BigInteger;

/** What {@link Long} lacks for the numbers from 0 to 2<sup>64</sup> - 1, kept in its 64 bits. */
@Effect(Effect.Kind.NONE)
public final class UnsignedLongs {
  private UnsignedLongs() {}

  /** Returns the number that the bits stand for. */
  public static BigInteger toBigInteger(long value) {
    BigInteger signed = BigInteger.valueOf(value);
    return value < 0 ? signed.add(BigInteger.ONE.shiftLeft(Long.SIZE)) : signed;
  }

  /** Converts an unsigned number to the nearest {@code double}. */
  public static double toDouble(long value) {
    return value >= 0 ? (double) value : 2.0 * (double) (value >>> 1 | (value & 1));
  }

  /** Converts a {@code double} to an unsigned number, dropping its fraction. */
  public static long fromDouble(double value) {
    return value < 0x1p63 ? (long) value : (long) (value - 0x1p63) | Long.MIN_VALUE;
  }

  /** Compares an unsigned number with a signed one. */
  public static int compareWithSigned(long unsigned, long signed) {
    return signed < 0 ? 1 : Long.compareUnsigned(unsigned, signed);
  }

  /** Compares a signed number with an unsigned one. */
  public static int compareSignedWith(long signed, long unsigned) {
    return signed < 0 ? -1 : Long.compareUnsigned(signed, unsigned);
  }
}
