package dev.loopwright.runtime.nougaro;

import java.math.BigInteger;

/** Matsumoto and Nishimura's MT19937, so that a seed gives the numbers it gives in Python. */
final class Twister {
  private static final int SIZE = 624;
  private static final int MIDDLE = 397;

  private final int[] state = new int[SIZE];
  private int next;

  /** Starts from a seed that is not negative, taken as 32-bit words from the lowest up. */
  Twister(BigInteger seed) {
    state[0] = 19650218;
    for (int i = 1; i < SIZE; i++) {
      state[i] = 1812433253 * folded(i - 1) + i;
    }
    int words = Math.max(1, (seed.bitLength() + 31) / 32);
    int at = 1;
    for (int round = 0; round < Math.max(SIZE, words); round++) {
      int word = round % words;
      int key = seed.shiftRight(32 * word).intValue();
      state[at] = (state[at] ^ (folded(at - 1) * 1664525)) + key + word;
      at = after(at);
    }
    for (int round = 1; round < SIZE; round++) {
      state[at] = (state[at] ^ (folded(at - 1) * 1566083941)) - at;
      at = after(at);
    }
    state[0] = Integer.MIN_VALUE;
  }

  private int folded(int index) {
    return state[index] ^ (state[index] >>> 30);
  }

  private int after(int index) {
    if (index + 1 < SIZE) {
      return index + 1;
    }
    state[0] = state[index];
    return 1;
  }

  /** Returns from 1 to 32 random bits. */
  long bits(int count) {
    int following = (next + 1) % SIZE;
    int joined = (state[next] & Integer.MIN_VALUE) | (state[following] & Integer.MAX_VALUE);
    int word = state[(next + MIDDLE) % SIZE] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    state[next] = word;
    next = following;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    word ^= word >>> 18;
    return Integer.toUnsignedLong(word) >>> (Integer.SIZE - count);
  }
}
