package dev.loopwright.runtime.lolcode;

/**
 * The {@code STDLIB} library. It draws the numbers that lci draws on Linux, where C's generator
 * adds the numbers from 3 and 31 draws ago, so a program prints the same for the same seed.
 */
public final class Stdlib {
  private static final int LONG_LAG = 31;
  private static final int SHORT_LAG = 3;
  private static final int[] recent = new int[LONG_LAG];
  private static int oldest;

  static {
    mix(1);
  }

  private Stdlib() {}

  /** {@code STDLIB'Z MIX}: starts again from a seed. */
  public static synchronized void mix(long seed) {
    recent[0] = (int) seed == 0 ? 1 : (int) seed;
    for (int i = 1; i < LONG_LAG; i++) {
      recent[i] = Math.floorMod(16807L * recent[i - 1], Integer.MAX_VALUE);
    }
    oldest = SHORT_LAG;
    for (int i = 0; i < 10 * LONG_LAG; i++) {
      next();
    }
  }

  /** {@code STDLIB'Z BLOW}: a number from 0 up to, but not including, the bound. */
  public static synchronized long blow(long bound) {
    long unsigned = Integer.toUnsignedLong((int) bound);
    return unsigned == 0 ? 0 : next() % unsigned;
  }

  private static int next() {
    recent[oldest] += recent[(oldest + LONG_LAG - SHORT_LAG) % LONG_LAG];
    int drawn = recent[oldest] >>> 1;
    oldest = (oldest + 1) % LONG_LAG;
    return drawn;
  }
}
