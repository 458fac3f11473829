import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.lolcode.Bukkit;
import dev.loopwright.runtime.lolcode.Stdio;

public final class Eating {
  public static void main(String[] args) {
    Console.useUtf8();
    Bukkit bowl = new Bukkit();
    bowl.declare("TUNA", 3L);
    bowl.declare("SALMON", 4L);
    long total = 0;
    for (long bites : bowl.numbrs()) {
      total += bites;
    }
    System.out.println(total);

    Stdio menu = Stdio.open("menu.txt", "r");
    for (String dish : menu.lines()) {
      if (dish.equals("END")) {
        break;
      }
      System.out.println(dish);
    }
  }
}
