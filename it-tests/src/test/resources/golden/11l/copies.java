import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.elevenl.Copyable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Neither of these changes, so they share one array. */
public final class Copies {
  public static void main(String[] args) {
    IntList primes = IntList.of(2, 3, 5);
    IntList known = primes;

    // This one changes, so it starts as a copy.
    IntList more = primes.copy();
    more.addInt(7);

    // Each row is finished when it is stored, so it is not copied.
    List<IntList> triangle = new ArrayList<>();
    for (int n = 1; n <= 3; n++) {
      IntList row = new IntList();
      for (int k = 0; k < n; k++) {
        row.addInt(k);
      }
      triangle.add(row);
    }

    Account account = new Account("Ann");
    Account before = account.copy();
    account.deposit(5);
    System.out.println(primes + " " + known + " " + more + " " + triangle + " " + before.balance);
  }

  public static class Account implements Copyable<Account> {
    public String owner;
    public int balance = 0;

    public Account(String owner) {
      this.owner = owner;
    }

    Account(Account original) {
      owner = original.owner;
      balance = original.balance;
    }

    public void deposit(int amount) {
      balance += amount;
    }

    @Override
    public Account copy() {
      return new Account(this);
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Account other
          && Objects.equals(owner, other.owner)
          && balance == other.balance;
    }

    @Override
    public int hashCode() {
      return Objects.hash(owner, balance);
    }

    @Override
    public String toString() {
      return "Account[owner=" + owner + ", balance=" + balance + "]";
    }
  }
}
