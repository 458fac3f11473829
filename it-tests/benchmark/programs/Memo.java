// Counts the ways to make an amount from coins, by recursion with a memo, n times over.
import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;

public final class Memo {
  record Key(int amount, int kinds) {}

  static final int[] COINS = {1, 2, 5, 10, 20, 50, 100, 200, 500};
  static final Map<Key, Integer> memo = new HashMap<>();

  static int ways(int amount, int kinds) {
    if (amount == 0) {
      return 1;
    }
    if (amount < 0 || kinds == 0) {
      return 0;
    }
    Key key = new Key(amount, kinds);
    if (memo.containsKey(key)) {
      return memo.get(key);
    }
    int result = (ways(amount, kinds - 1) + ways(amount - COINS[kinds - 1], kinds)) % 1000003;
    memo.put(key, result);
    return result;
  }

  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    int check = 0;
    for (int round = 0; round < n; round++) {
      memo.clear();
      for (int amount = 0; amount < 2000 + round; amount++) {
        check = (check + ways(amount, 9)) % 1000003;
      }
    }
    System.out.println(check);
  }
}
