import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.lodge.Numbers;
import java.util.ArrayList;
import java.util.List;

public final class Generics {
  public static void main(String[] args) {
    Stack<String> names = new Stack<>();
    names.push("Ada");
    // What never meets a type parameter keeps its plain form.
    long[] squares = new long[4];
    for (long i = 0; i < 4; i++) {
      squares[Numbers.position(i)] = i * i;
    }
    Rank[] ranks = {new Rank(1, "gold"), new Rank(2, "silver")};
    for (Rank item : ranks) {
      long place = item.place();
      String medal = item.medal();
      System.out.println(place + " " + medal + " " + squares[Numbers.position(place)]);
    }
    System.out.println(names.pop());
  }

  private record Rank(long place, String medal) {}

  public static class Stack<T> {
    private List<T> items;

    public Stack() {
      items = new ArrayList<>();
    }

    public void push(T item) {
      items.add(item);
    }

    public T pop() {
      return Lists.pop(items);
    }
  }
}
