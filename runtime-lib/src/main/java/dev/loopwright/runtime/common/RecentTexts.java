package dev.loopwright.runtime.common;

import java.util.function.Function;

/**
 * What has been worked out about the last few long texts, since loops ask about the same ones again
 * and again. Threads may share it: at worst, work is done twice.
 */
public final class RecentTexts {
  /** A shorter text is soon read again, and should not push a long one out. */
  private static final int LONG_TEXT = 32;

  @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
  private record Entry(String text, int[] table) {}

  private final Function<String, int[]> work;
  private Entry newest;
  private Entry middle;
  private Entry oldest;

  /** Makes one that remembers what this function returns. */
  public RecentTexts(Function<String, int[]> work) {
    this.work = work;
    newest = new Entry("", work.apply(""));
    middle = newest;
    oldest = newest;
  }

  /** Returns what the function makes of a text. */
  @SuppressWarnings("ReferenceEquality") // Comparing the text would cost what this saves.
  public int[] of(String text) {
    if (text.length() < LONG_TEXT) {
      return work.apply(text);
    }
    Entry entry = newest;
    if (entry.text != text) {
      entry = middle;
    }
    if (entry.text != text) {
      entry = oldest;
    }
    if (entry.text != text) {
      entry = new Entry(text, work.apply(text));
      oldest = middle;
      middle = newest;
      newest = entry;
    }
    return entry.table;
  }
}
