package dev.loopwright.runtime.lolcode;

import dev.loopwright.runtime.Effect;
import dev.loopwright.runtime.common.Characters;
import dev.loopwright.runtime.common.RecentTexts;
import java.util.Arrays;

/** The {@code STRING} library. Like lci, it measures a YARN in the bytes of its UTF-8. */
@Effect(Effect.Kind.NONE)
public final class Yarns {
  private static final int[] ASCII = {};

  private static final RecentTexts STARTS = new RecentTexts(Yarns::starts);

  private Yarns() {}

  /** {@code STRING'Z LEN}. */
  public static long len(String yarn) {
    int[] starts = STARTS.of(yarn);
    return starts.length == 0 ? yarn.length() : starts[yarn.length()];
  }

  /** {@code STRING'Z AT}: the character that starts at that byte, or else the empty YARN. */
  public static String at(String yarn, long position) {
    int[] starts = STARTS.of(yarn);
    if (starts.length == 0) {
      return position < 0 || position >= yarn.length()
          ? ""
          : Characters.of(yarn.charAt((int) position));
    }
    int index = position == (int) position ? Arrays.binarySearch(starts, (int) position) : -1;
    return index < 0 || index == yarn.length() || Character.isLowSurrogate(yarn.charAt(index))
        ? ""
        : Character.toString(yarn.codePointAt(index));
  }

  /** The byte at which each character starts, and then the end; nothing if all are ASCII. */
  private static int[] starts(String yarn) {
    int ascii = 0;
    while (ascii < yarn.length() && yarn.charAt(ascii) < 0x80) {
      ascii++;
    }
    if (ascii == yarn.length()) {
      return ASCII;
    }
    int[] starts = new int[yarn.length() + 1];
    for (int i = 0; i < yarn.length(); i++) {
      starts[i + 1] = starts[i] + width(yarn.charAt(i));
    }
    return starts;
  }

  private static int width(char unit) {
    if (unit < 0x80) {
      return 1;
    }
    return unit < 0x800 || Character.isSurrogate(unit) ? 2 : 3;
  }
}
