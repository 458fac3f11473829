import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.collections.Lists;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.elevenl.Dict;
import java.util.List;
import java.util.Map;

public final class LoopForms {
  public static void main(String[] args) {
    // A bare L repeats until something leaves it.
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
    for (Map.Entry<String, Integer> entry :
        Dict.of(Tuple.of("one", 1), Tuple.of("two", 2)).entrySet()) {
      String word = entry.getKey();
      int count = entry.getValue();
      System.out.println(word + " = " + count);
    }

    List<String> names = Lists.of("Ann", "Bob");
    IntList scores = IntList.of(70, 40);
    for (var pair : Loops.zipShortest(names, scores)) {
      String name = pair.first();
      int score = pair.second();
      System.out.println(name + ": " + score);
    }

    // & changes the element, = only a copy of it.
    for (int j = 0; j < scores.size(); j++) {
      scores.setInt(j, scores.getInt(j) + 5);
    }
    for (String name : names) {
      name += "!";
      System.out.println(name);
    }
  }
}
