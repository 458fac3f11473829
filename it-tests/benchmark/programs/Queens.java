// Counts the ways to place n queens, with sets of the lines that are taken.
import java.util.HashSet;
import java.util.Scanner;
import java.util.Set;

public final class Queens {
  static int place(
      int n, int row, Set<Integer> columns, Set<Integer> rising, Set<Integer> falling) {
    if (row == n) {
      return 1;
    }
    int count = 0;
    for (int column = 0; column < n; column++) {
      if (!columns.contains(column)
          && !rising.contains(row + column)
          && !falling.contains(row - column)) {
        columns.add(column);
        rising.add(row + column);
        falling.add(row - column);
        count += place(n, row + 1, columns, rising, falling);
        columns.remove(column);
        rising.remove(row + column);
        falling.remove(row - column);
      }
    }
    return count;
  }

  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    System.out.println(place(n, 0, new HashSet<>(), new HashSet<>(), new HashSet<>()));
  }
}
