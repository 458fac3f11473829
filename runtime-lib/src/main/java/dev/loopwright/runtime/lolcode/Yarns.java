package dev.loopwright.runtime.lolcode;

import dev.loopwright.runtime.Effect;

/** The {@code STRING} library. Like lci, it measures a YARN in the bytes of its UTF-8. */
@Effect(Effect.Kind.NONE)
public final class Yarns {
  private Yarns() {}

  /** {@code STRING'Z LEN}. */
  public static long len(String yarn) {
    long bytes = 0;
    for (int i = 0; i < yarn.length(); i++) {
      bytes += width(yarn.charAt(i));
    }
    return bytes;
  }

  /** {@code STRING'Z AT}: the character that starts at that byte, or else the empty YARN. */
  public static String at(String yarn, long position) {
    int index = 0;
    long bytes = 0;
    while (bytes < position && index < yarn.length()) {
      bytes += width(yarn.charAt(index++));
    }
    return bytes != position
            || index == yarn.length()
            || Character.isLowSurrogate(yarn.charAt(index))
        ? ""
        : Character.toString(yarn.codePointAt(index));
  }

  private static int width(char unit) {
    if (unit < 0x80) {
      return 1;
    }
    return unit < 0x800 || Character.isSurrogate(unit) ? 2 : 3;
  }
}
