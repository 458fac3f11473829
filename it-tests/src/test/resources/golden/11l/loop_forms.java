import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** A bare L repeats until something leaves it. */
public final class LoopForms {
  public static void main(String[] args) {
    int n = 0;
    while (true) {
      n++;
      if (n == 3) {
        break;
      }
    }

    // With a condition, it is a while loop.
    while (n > 0) {
      n--;
    }

    // With a number or a range, it makes that many passes.
    for (int pass = 0; pass < 3; pass++) {
      System.out.println("ABC");
    }
    for (int pass = 0; pass < n; pass++) {
      System.out.println("DEF");
    }

    // With a variable, it visits each value.
    for (int i = 10; i > 0; i -= 2) {
      System.out.println(i);
    }
    for (char c : "str".toCharArray()) {
      System.out.println(c);
    }
    Map<String, Integer> map = new HashMap<>();
    map.put("one", 1);
    map.put("two", 2);
    for (Map.Entry<String, Integer> entry : new TreeMap<>(map).entrySet()) {
      String word = entry.getKey();
      int count = entry.getValue();
      System.out.println(word + " = " + count);
    }

    String[] names = {"Ann", "Bob"};
    int[] scores = {70, 40};
    for (int j = 0; j < names.length && j < scores.length; j++) {
      String name = names[j];
      int score = scores[j];
      System.out.println(name + ": " + score);
    }

    // & changes the element, = only a copy of it.
    for (int j = 0; j < scores.length; j++) {
      scores[j] += 5;
    }
    for (String name : names) {
      name += "!";
      System.out.println(name);
    }
  }
}
