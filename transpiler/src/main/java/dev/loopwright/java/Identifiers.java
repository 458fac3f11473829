package dev.loopwright.java;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Spells the author's names in Java's conventions. */
final class Identifiers {
  private static final Set<String> KEYWORDS =
      words(
          """
          abstract assert boolean break byte case catch char class const continue default do double
          else enum extends false final finally float for goto if implements import instanceof int
          interface long native new null package private protected public return short static
          strictfp super switch synchronized this throw throws transient true try void volatile
          while yield""");

  /** A variable of such a name would hide the package from a qualified class name. */
  private static final Set<String> PACKAGE_ROOTS = words("java dev");

  private static final Set<String> OBJECT_METHODS =
      words("clone equals finalize getClass hashCode notify notifyAll toString wait");

  private static final int LONGEST = 60;

  private Identifiers() {}

  static Set<String> words(String text) {
    return Set.of(text.replace('\n', ' ').split(" ", -1));
  }

  static String variable(String name) {
    String spelled = legal(camel(name, false), "value");
    return KEYWORDS.contains(spelled) || PACKAGE_ROOTS.contains(spelled)
        ? spelled + "Value"
        : spelled;
  }

  static String constant(String name) {
    return legal(String.join("_", wordsOf(name)).toUpperCase(Locale.ROOT), "VALUE");
  }

  static String method(String name) {
    String spelled = legal(camel(name, false), "function");
    return KEYWORDS.contains(spelled) || OBJECT_METHODS.contains(spelled)
        ? spelled + "Function"
        : spelled;
  }

  static String type(String name) {
    return legal(camel(name, true), "Type");
  }

  static String legal(String spelled, String prefix) {
    return spelled.isEmpty() || !Character.isJavaIdentifierStart(spelled.charAt(0))
        ? prefix + spelled
        : spelled;
  }

  static String camel(String name, boolean upper) {
    StringBuilder spelled = new StringBuilder();
    for (String word : wordsOf(name)) {
      boolean capital = upper || spelled.length() > 0;
      spelled.append(
          capital ? Character.toUpperCase(word.charAt(0)) : Character.toLowerCase(word.charAt(0)));
      boolean shouted =
          word.equals(word.toUpperCase(Locale.ROOT))
              && !(upper && word.length() <= 3 && word.equals(name));
      spelled.append(shouted ? word.substring(1).toLowerCase(Locale.ROOT) : word.substring(1));
    }
    return spelled.toString();
  }

  private static List<String> wordsOf(String name) {
    String plain = name.substring(0, Math.min(name.length(), LONGEST));
    if (!JavaText.isAscii(plain)) {
      plain = Normalizer.normalize(plain, Normalizer.Form.NFKD);
    }
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (char unit : (plain + " ").toCharArray()) {
      if (Character.isLetterOrDigit(unit)) {
        word.append(unit);
      } else if (Character.getType(unit) != Character.NON_SPACING_MARK && word.length() > 0) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    return words;
  }

  /** The name, with a number if need be, and now among those taken. */
  static String distinct(String wanted, Set<String> taken) {
    String name = wanted;
    for (int n = 2; !taken.add(name); n++) {
      name = numbered(wanted, n);
    }
    return name;
  }

  static String numbered(String name, int number) {
    return name + (Character.isDigit(name.charAt(name.length() - 1)) ? "v" : "") + number;
  }
}
