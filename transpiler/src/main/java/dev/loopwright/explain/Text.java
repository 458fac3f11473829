package dev.loopwright.explain;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Makes the user's text safe to show, and measures it as a terminal will. */
final class Text {
  private static final int CONTROL_PICTURES = 0x2400;

  private Text() {}

  /** Expands tabs, and shows the characters that would steer a terminal or reorder a line. */
  static String visible(String text) {
    StringBuilder shown = new StringBuilder();
    for (int c : text.replace("\t", "    ").codePoints().toArray()) {
      int type = Character.getType(c);
      boolean steers =
          type == Character.CONTROL
              || type == Character.SURROGATE
              || type == Character.LINE_SEPARATOR
              || type == Character.PARAGRAPH_SEPARATOR
              || (c >= 0x202A && c <= 0x202E)
              || (c >= 0x2066 && c <= 0x2069);
      shown.appendCodePoint(c < ' ' ? CONTROL_PICTURES + c : steers ? 0xFFFD : c);
    }
    return shown.toString();
  }

  /** Like {@link #visible}, but keeps line ends. */
  static String visibleLines(String text) {
    return Arrays.stream(text.split("\n", -1)).map(Text::visible).collect(Collectors.joining("\n"));
  }

  /** What a pass printed, on one line. */
  static String oneLine(String output) {
    return visible(output.replace("\n", "↵"));
  }

  static int width(String text) {
    return text.codePoints().map(Text::width).sum();
  }

  static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF00 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }

  static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }
}
