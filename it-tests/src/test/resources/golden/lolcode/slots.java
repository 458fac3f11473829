import dev.loopwright.runtime.lolcode.Bukkit;

public final class Slots {
  public static void push(Bukkit me, String item) {
    me.declare(me.getNumbr("SIZE"), item);
    me.setNumbr("SIZE", me.getNumbr("SIZE") + 1);
  }

  public static void main(String[] args) {
    Bukkit stack = new Bukkit();
    stack.declare("SIZE", 0L);
    push(stack, "TUNA");
    System.out.println(stack.getNumbr("SIZE") + " " + stack.getYarn(0L));
  }
}
