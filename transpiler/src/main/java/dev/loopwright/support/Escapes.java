package dev.loopwright.support;

import java.util.HexFormat;

/** Spells the user's text so that it stays text. */
public final class Escapes {
  private Escapes() {}

  /** Keeps control characters, such as a terminal's escape codes, from taking effect. */
  public static String printable(String text) {
    char[] shown = text.replace("\t", "    ").toCharArray();
    for (int i = 0; i < shown.length; i++) {
      shown[i] = Character.isISOControl(shown[i]) ? '?' : shown[i];
    }
    return new String(shown);
  }

  /** A JSON string in ASCII, which cannot end a script element around it either. */
  public static String json(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (c < ' ' || c > '~' || c == '<') {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    return json.append('"').toString();
  }
}
