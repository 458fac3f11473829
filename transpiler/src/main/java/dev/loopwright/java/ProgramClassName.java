package dev.loopwright.java;

import dev.loopwright.support.FileNames;
import java.text.Normalizer;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Names the class for a source file. The name is ASCII, since it names a file too. */
final class ProgramClassName {
  /** A top-level class of such a name would hide {@code java.lang}'s from its whole package. */
  private static final Set<String> JAVA_LANG =
      Identifiers.words(
          """
          ArithmeticException AutoCloseable Boolean Byte CharSequence Character Class Comparable
          Double Enum Error Exception Float FunctionalInterface Integer Iterable Long Math Number
          Object Override Runnable RuntimeException Short String StringBuilder SuppressWarnings
          System Throwable Void""");

  /** The letters that no accent's removal makes ASCII, each followed by its usual spelling. */
  private static final Map<Character, String> SPELLINGS =
      spellings(
"""
ßss æae øo œoe łl đd ðd þth ıi
аa бb вv гg дd еe жzh зz иi кk лl мm нn оo пp рr сs тt уu фf хkh цts чch шsh щshch ъ ыy ь эe
юyu яya іi єye ґg јj љlj њnj ђdj ћc џdz
αa βv γg δd εe ζz ηi θth ιi κk λl μm νn ξx οo πp ρr σs ςs τt υy φf χch ψps ωo""");

  private ProgramClassName() {}

  private static Map<Character, String> spellings(String table) {
    return Identifiers.words(table).stream()
        .collect(
            Collectors.toUnmodifiableMap(entry -> entry.charAt(0), entry -> entry.substring(1)));
  }

  /** A name in another script keeps what it has of ASCII, and a number to tell it from others. */
  static String of(String fileName) {
    String base = FileNames.withoutFolders(fileName);
    base = base.lastIndexOf('.') > 0 ? base.substring(0, base.lastIndexOf('.')) : base;
    String spelled = Identifiers.camel(JavaText.isAscii(base) ? base : romanised(base), true);
    String ascii = JavaText.isAscii(spelled) ? spelled : spelled.replaceAll("[^ -~]", "");
    String name = Identifiers.legal(ascii, "Program");
    if (!ascii.equals(spelled)) {
      return name + Integer.toUnsignedString(spelled.hashCode());
    }
    return JAVA_LANG.contains(name) ? name + "Program" : name;
  }

  private static String romanised(String name) {
    StringBuilder roman = new StringBuilder();
    for (char letter : Normalizer.normalize(name, Normalizer.Form.NFKD).toCharArray()) {
      String spelling = SPELLINGS.get(Character.toLowerCase(letter));
      if (spelling == null) {
        roman.append(letter);
      } else if (Character.isUpperCase(letter) && !spelling.isEmpty()) {
        roman.append(Character.toUpperCase(spelling.charAt(0))).append(spelling.substring(1));
      } else {
        roman.append(spelling);
      }
    }
    return roman.toString();
  }
}
