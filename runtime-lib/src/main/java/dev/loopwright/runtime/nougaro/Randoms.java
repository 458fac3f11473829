package dev.loopwright.runtime.nougaro;

import dev.loopwright.runtime.ProgramError;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The module {@code random}. After a seed, it draws what the reference interpreter draws. */
public final class Randoms {
  private static final ThreadLocal<Twister> SOURCE =
      ThreadLocal.withInitial(() -> new Twister(new BigInteger(128, ThreadLocalRandom.current())));

  private Randoms() {}

  /** Restarts this thread's sequence from a number or a str. */
  public static void seed(@Nullable Object seed) {
    SOURCE.set(new Twister(key(seed)));
  }

  private static BigInteger key(@Nullable Object seed) {
    if (Values.isInt(seed)) {
      return Expect.whole(seed).toBigInteger().abs();
    } else if (seed instanceof String text) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      try {
        byte[] digest = MessageDigest.getInstance("SHA-512").digest(bytes);
        return new BigInteger(1, bytes).shiftLeft(512).or(new BigInteger(1, digest));
      } catch (NoSuchAlgorithmException e) {
        throw new AssertionError(e);
      }
    }
    return new BigInteger(Long.toUnsignedString(hash(Expect.number(seed))));
  }

  /** Python's hash of a float: its exact value modulo the prime 2^61 - 1. */
  private static long hash(double number) {
    if (!Double.isFinite(number)) {
      return (long) Math.signum(number) * 314159;
    }
    int exponent = Math.getExponent(number) - 52;
    BigInteger prime = BigInteger.valueOf((1L << 61) - 1);
    BigInteger mantissa = BigInteger.valueOf((long) Math.scalb(Math.abs(number), -exponent));
    long size = mantissa.shiftLeft(Math.floorMod(exponent, 61)).mod(prime).longValue();
    return number >= 0 ? size : size == 1 ? -2 : -size;
  }

  /** Returns a float from 0 up to, but without, 1. */
  public static double random() {
    Twister source = SOURCE.get();
    return ((source.bits(27) << 26) + source.bits(26)) * 0x1p-53;
  }

  /** Returns an int from {@code first} to {@code last}, both included. */
  public static long randint(long first, long last) {
    return randint(Whole.of(first), Whole.of(last)).longValue();
  }

  /** Returns an int from {@code first} to {@code last}, both included. */
  public static Whole randint(Whole first, Whole last) {
    if (first.compareTo(last) > 0) {
      throw new ProgramError("`random.randint` needs its smaller argument first");
    }
    return first.plus(Whole.of(below(last.minus(first).plus(1).toBigInteger())));
  }

  /** Returns one of the elements. */
  public static <T extends @Nullable Object> T choice(List<T> list) {
    if (list.isEmpty()) {
      throw new ProgramError("`random.choice` needs a list that is not empty");
    }
    return list.get(below(BigInteger.valueOf(list.size())).intValue());
  }

  /** Shuffles the list in place, and returns it. */
  public static <T extends @Nullable Object> List<T> shuffle(List<T> list) {
    for (int size = list.size(); size > 1; size--) {
      Collections.swap(list, size - 1, below(BigInteger.valueOf(size)).intValue());
    }
    return list;
  }

  private static BigInteger below(BigInteger limit) {
    Twister source = SOURCE.get();
    int length = limit.bitLength();
    BigInteger drawn;
    do {
      drawn = BigInteger.ZERO;
      for (int done = 0; done < length; done += Integer.SIZE) {
        long word = source.bits(Math.min(Integer.SIZE, length - done));
        drawn = drawn.or(BigInteger.valueOf(word).shiftLeft(done));
      }
    } while (drawn.compareTo(limit) >= 0);
    return drawn;
  }
}
