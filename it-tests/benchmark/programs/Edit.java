// The edit distances between n pairs of strings of 300 letters.
import java.util.Scanner;

public final class Edit {
  static int seed = 42;

  static int next(int bound) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed / 7 % bound;
  }

  static String word() {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < 300; i++) {
      word.append("acgt".charAt(next(4)));
    }
    return word.toString();
  }

  static int distance(String a, String b) {
    int[][] table = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          table[i][j] = i + j;
        } else {
          int cost = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
          table[i][j] =
              Math.min(
                  Math.min(table[i - 1][j] + 1, table[i][j - 1] + 1), table[i - 1][j - 1] + cost);
        }
      }
    }
    return table[a.length()][b.length()];
  }

  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    int total = 0;
    for (int i = 0; i < n; i++) {
      String first = word();
      total += distance(first, word());
    }
    System.out.println(total);
  }
}
