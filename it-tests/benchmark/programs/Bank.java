// Makes n transfers between a thousand accounts, which are objects in a list.
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

public final class Bank {
  static final class Account {
    int balance = 1000;
    int moves;

    boolean withdraw(int amount) {
      if (amount > balance) {
        return false;
      }
      balance -= amount;
      moves++;
      return true;
    }

    void deposit(int amount) {
      balance += amount;
      moves++;
    }
  }

  public static void main(String[] args) {
    int n = new Scanner(System.in).nextInt();
    List<Account> accounts = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      accounts.add(new Account());
    }
    int seed = 42;
    int refused = 0;
    for (int i = 0; i < n; i++) {
      seed = (seed * 1366 + 150889) % 714025;
      int amount = seed % 300;
      if (accounts.get(seed % 1000).withdraw(amount)) {
        accounts.get(seed / 7 % 1000).deposit(amount);
      } else {
        refused++;
      }
    }
    System.out.println(refused);
    System.out.println(accounts.get(7).moves);
  }
}
