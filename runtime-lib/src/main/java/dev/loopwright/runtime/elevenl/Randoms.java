package dev.loopwright.runtime.elevenl;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.Range;
import dev.loopwright.runtime.collections.CharList;
import dev.loopwright.runtime.collections.Lists;
import java.util.Collections;
import java.util.List;

/** The module {@code random}. A seed gives the same numbers as it does in the reference. */
public final class Randoms {
  private static int state = (int) System.nanoTime();

  private Randoms() {}

  /** Starts the sequence that belongs to a seed. */
  public static void seed(int seed) {
    state = seed;
  }

  /** Returns a number from 0 up to, but without, 1. */
  public static double fraction() {
    state = 1664525 * state + 1013904223;
    return Integer.toUnsignedLong(state) / 0x1p32;
  }

  /** Returns a whole number from 0 up to, but without, {@code end}. */
  public static int below(int end) {
    return (int) (fraction() * end);
  }

  /** Returns a whole number from 0 up to, but without, {@code end}. */
  public static long below(long end) {
    return (long) (fraction() * (double) end);
  }

  /** Returns a number from 0 up to, but without, {@code end}. */
  public static double below(double end) {
    return fraction() * end;
  }

  /** Returns a number from {@code start} up to, but without, {@code end}. */
  public static double between(double start, double end) {
    return start + below(end - start);
  }

  /** Returns one number of a range. */
  @Effect(value = Effect.Kind.WORLD, sharing = Effect.Sharing.READS)
  public static int choice(Range range) {
    return range.get(below(range.size()));
  }

  /** Returns one element of an array. */
  @Effect(value = Effect.Kind.WORLD, sharing = Effect.Sharing.READS)
  public static <T> T choice(List<T> list) {
    return list.get(below(list.size()));
  }

  /** Puts the elements in a random order, each order as likely as any other. */
  public static <T> void shuffle(List<T> list) {
    for (int end = list.size(); end > 1; end--) {
      Collections.swap(list, end - 1, below(end));
    }
  }

  /** Returns the characters of a string in a random order. */
  public static String shuffled(String text) {
    CharList characters = Strings.chars(text);
    shuffle(characters);
    return Elements.join(characters, "");
  }

  /** Returns {@code count} elements from different places. */
  @Effect(value = Effect.Kind.WORLD, sharing = Effect.Sharing.READS)
  public static <T, L extends List<T>> L sample(L list, int count) {
    if (count > list.size()) {
      throw new ValueError("the sample is larger than the array");
    }
    L shuffled = Lists.slice(list, 0);
    shuffle(shuffled);
    return Lists.slice(shuffled, 0, count);
  }
}
