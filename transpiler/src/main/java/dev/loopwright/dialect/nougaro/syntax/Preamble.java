package dev.loopwright.dialect.nougaro.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes out of a file what its grammar never sees: ignored regions, and the metas at its top. */
final class Preamble {
  private static final String SPACE = "[ \\t\\u00a0\\u202f]";
  private static final Pattern IGNORE_MARK =
      Pattern.compile("(?md)^" + SPACE + "*+[#@/%!$;]{2} ?NOUGAROIGNORE" + SPACE + "*+$");
  private static final Pattern META =
      Pattern.compile(
          "[#%@$-]?@meta_([a-zA-Z]++)(?:_([a-zA-Z]++))?_*+(?=[;\\n]|\\z)".replace("_", SPACE));

  private final StringBuilder text;
  private final Map<String, String> metas = new HashMap<>();

  Preamble(String source) {
    text = new StringBuilder(source);
    blankIgnoredRegions(source);
    readMetas();
  }

  /** The text with spaces for what was taken out, so that every position stays the same. */
  String remainingText() {
    return text.toString();
  }

  /** Each meta's argument, which is empty if it has none. */
  Map<String, String> metas() {
    return metas;
  }

  private void blankIgnoredRegions(String source) {
    Matcher mark = IGNORE_MARK.matcher(source);
    while (mark.find()) {
      int start = mark.start();
      if (!mark.find()) {
        blank(start, source.length());
        return;
      }
      blank(start, mark.end());
    }
  }

  private void readMetas() {
    String source = text.toString();
    Matcher meta = META.matcher(source);
    int at = 0;
    while (at < source.length()) {
      if (meta.region(at, source.length()).lookingAt()) {
        metas.put(meta.group(1), meta.group(2) == null ? "" : meta.group(2));
        blank(at, meta.end());
        at = meta.end();
      } else if (source.charAt(at) == '#') {
        int end = source.indexOf('\n', at);
        at = end < 0 ? source.length() : end;
      } else if (source.startsWith("/*", at)) {
        at = afterComment(source, at);
      } else if (" \t\n;\u00a0\u202f".indexOf(source.charAt(at)) >= 0) {
        at++;
      } else {
        return;
      }
    }
  }

  /** Where the block comment that starts here ends. Such comments nest. */
  static int afterComment(String source, int start) {
    int depth = 0;
    int at = start;
    do {
      int change = source.startsWith("/*", at) ? 1 : source.startsWith("*/", at) ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    } while (depth > 0 && at < source.length());
    return at;
  }

  private void blank(int start, int end) {
    for (int i = start; i < end; i++) {
      if (text.charAt(i) != '\n') {
        text.setCharAt(i, ' ');
      }
    }
  }
}
