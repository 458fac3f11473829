// Groups n generated words by their sorted letters, in a dictionary of sets.
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.Set;

public final class Anagrams {
  static int seed = 42;

  static int next(int bound) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed / 7 % bound;
  }

  static Map<String, Set<String>> group(List<String> words) {
    Map<String, Set<String>> groups = new HashMap<>();
    for (String word : words) {
      char[] letters = word.toCharArray();
      Arrays.sort(letters);
      groups.computeIfAbsent(new String(letters), key -> new HashSet<>()).add(word);
    }
    return groups;
  }

  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    List<String> words = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      StringBuilder word = new StringBuilder();
      for (int size = 3 + next(4); size > 0; size--) {
        word.append("etaoinshrdlu".charAt(next(12)));
      }
      words.add(word.toString());
    }
    Map<String, Set<String>> groups = group(words);
    int largest = 0;
    for (Set<String> group : groups.values()) {
      largest = Math.max(largest, group.size());
    }
    System.out.println(groups.size());
    System.out.println(largest);
  }
}
