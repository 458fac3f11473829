package dev.loopwright.runtime.lolcode;

import dev.loopwright.runtime.Effect;

/** The {@code STRING} library. Like lci, it measures a YARN in the bytes of its UTF-8. */
@Effect(Effect.Kind.NONE)
public final class Yarns {
  /** The last YARN found to be all ASCII, since loops ask about one YARN again and again. */
  private static volatile String lastAscii = "";

  private Yarns() {}

  /** {@code STRING'Z LEN}. */
  public static long len(String yarn) {
    if (isLastAscii(yarn)) {
      return yarn.length();
    }
    long bytes = 0;
    for (int i = 0; i < yarn.length(); i++) {
      bytes += width(yarn.charAt(i));
    }
    if (bytes == yarn.length()) {
      lastAscii = yarn;
    }
    return bytes;
  }

  /** {@code STRING'Z AT}: the character that starts at that byte, or else the empty YARN. */
  public static String at(String yarn, long position) {
    if (len(yarn) == yarn.length()) {
      return position < 0 || position >= yarn.length()
          ? ""
          : String.valueOf(yarn.charAt((int) position));
    }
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

  @SuppressWarnings("ReferenceEquality") // Comparing the text would cost what this saves.
  private static boolean isLastAscii(String yarn) {
    return yarn == lastAscii;
  }

  private static int width(char unit) {
    if (unit < 0x80) {
      return 1;
    }
    return unit < 0x800 || Character.isSurrogate(unit) ? 2 : 3;
  }
}
