package dev.loopwright.source;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST_WORD = 60;
  private static final int LETTERS_FOR_ONE_SLIP = 3;
  private static final int LETTERS_FOR_TWO_SLIPS = 5;

  /** What different languages call the same thing, in lower case and without underscores. */
  private static final List<List<String>> SYNONYMS =
      Stream.of(
              "append push add pushback",
              "len length size count",
              "empty isempty",
              "upper uppercase touppercase toupper",
              "lower lowercase tolowercase tolower",
              "trim strip",
              "index indexof find",
              "contains includes has",
              "remove delete erase",
              "bool boolean",
              "str string text",
              "int integer",
              "print println echo",
              "input readline",
              "items entries entryset",
              "keys keyset")
          .map(Spelling::words)
          .toList();

  private Spelling() {}

  /** The words of a list that has spaces between them. */
  public static List<String> words(String list) {
    return List.of(list.strip().split("\\s+", -1));
  }

  /** The candidate that other languages call by the word, or else the nearest in spelling. */
  public static @Nullable String meant(String word, Collection<String> candidates) {
    String plain = plain(word);
    String synonym =
        SYNONYMS.stream()
            .filter(group -> group.contains(plain))
            .flatMap(List::stream)
            .flatMap(
                other ->
                    candidates.stream()
                        .filter(each -> plain(each).equals(other) && !each.equals(word)))
            .findFirst()
            .orElse(null);
    return synonym != null ? synonym : nearest(word, candidates);
  }

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replace("_", "");
  }

  /** The first of the nearest candidates, or null if none is near. Case counts for nothing. */
  private static @Nullable String nearest(String word, Collection<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return null;
    }
    String nearest = null;
    int allowed =
        word.length() >= LETTERS_FOR_TWO_SLIPS ? 2 : word.length() >= LETTERS_FOR_ONE_SLIP ? 1 : 0;
    int least = allowed + 1;
    for (String candidate : candidates) {
      if (!candidate.equals(word) && Math.abs(candidate.length() - word.length()) < least) {
        int slips = slips(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (slips < least && (slips < 2 || word.charAt(0) == candidate.charAt(0))) {
          least = slips;
          nearest = candidate;
        }
      }
    }
    return nearest;
  }

  /** How many letters must be added, dropped, changed or swapped with their neighbour. */
  private static int slips(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
