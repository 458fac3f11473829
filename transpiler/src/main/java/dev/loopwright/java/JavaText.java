package dev.loopwright.java;

/** Spells the user's text so that it stays text: as literals, and inside comments. */
final class JavaText {
  private JavaText() {}

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** Escapes the letters of identifiers, which by now are all that is not ASCII. */
  static String asciiOnly(String code) {
    if (isAscii(code)) {
      return code;
    }
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < code.length(); i++) {
      char unit = code.charAt(i);
      ascii.append(unit > '~' ? unicode(unit) : String.valueOf(unit));
    }
    return ascii.toString();
  }

  /** One character, as it stands between the given quotes. */
  static String escaped(char unit, char quote) {
    return switch (unit) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      case '\b' -> "\\b";
      case '\f' -> "\\f";
      case '\\' -> "\\\\";
      default ->
          unit == quote
              ? "\\" + unit
              : unit < ' ' || unit > '~' ? unicode(unit) : String.valueOf(unit);
    };
  }

  static String unicode(char unit) {
    return "\\u" + Integer.toHexString(0x10000 | unit).substring(1);
  }

  /** A line of a comment. Javac reads a backslash before `u` as an escape, even there. */
  static String comment(String text) {
    StringBuilder safe = new StringBuilder();
    int backslashes = 0;
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      String plain = typed(unit);
      if (backslashes % 2 == 1 && (unit == 'u' || plain.startsWith("\\u"))) {
        safe.append('\\');
      }
      safe.append(plain);
      backslashes = unit == '\\' ? backslashes + 1 : 0;
    }
    return safe.toString().stripTrailing();
  }

  private static String typed(char unit) {
    return switch (unit) {
      case '\u2018', '\u2019' -> "'";
      case '\u201c', '\u201d', '\u00ab', '\u00bb' -> "\"";
      case '\u2013', '\u2014', '\u2212' -> "-";
      case '\u2026' -> "...";
      default ->
          unit < ' ' || Character.isSpaceChar(unit)
              ? " "
              : unit > '~' ? unicode(unit) : String.valueOf(unit);
    };
  }

  static String javadoc(String text) {
    return comment(text).replace("*/", "*&#47;").replace("@", "&#64;").replace("<", "&lt;");
  }
}
