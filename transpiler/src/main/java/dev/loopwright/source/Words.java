package dev.loopwright.source;

import java.util.Collection;

/** Phrases for messages. */
public final class Words {
  private Words() {}

  /** Such as "1 argument" or "2 arguments". */
  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Such as "`a`, `b`". */
  public static String quoted(Collection<String> names) {
    return "`" + String.join("`, `", names) + "`";
  }
}
