package dev.loopwright.runtime.common;

/** Strings of one character, for dialects that have no other kind of character. */
public final class Characters {
  private static final String[] ASCII = ascii();

  private Characters() {}

  /**
   * Returns the character with a code point. The common ones are shared, and so compare quickly.
   */
  public static String of(int code) {
    return code < ASCII.length ? ASCII[code] : Character.toString(code);
  }

  private static String[] ascii() {
    String[] all = new String[128];
    for (int code = 0; code < all.length; code++) {
      all[code] = Character.toString(code).intern();
    }
    return all;
  }
}
