import dev.loopwright.runtime.nougaro.Instance;
import dev.loopwright.runtime.nougaro.Lists;
import dev.loopwright.runtime.nougaro.Strings;
import java.util.ArrayList;
import java.util.List;

public final class Classes {
  public static void main(String[] args) {
    Stack stack = new Stack();
    for (String word : Strings.split("last in first out")) {
      stack.push(word);
    }
    while (!stack.isEmpty()) {
      System.out.println(stack.take());
    }
  }

  /** A stack of words. */
  public static class Stack extends Instance {
    public List<String> items = new ArrayList<>();

    public void push(String item) {
      items.add(item);
    }

    public String take() {
      return Lists.pop(items);
    }

    public boolean isEmpty() {
      return items.isEmpty();
    }
  }
}
