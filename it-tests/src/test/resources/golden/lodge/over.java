import dev.loopwright.runtime.Console;
import dev.loopwright.runtime.Loops;
import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.lodge.Dictionaries;
import dev.loopwright.runtime.lodge.Sources;
import dev.loopwright.runtime.lodge.TextFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** `loop over`, with one source and with several. */
public final class Over {
  static {
    Console.useUtf8();
  }

  public static void passed(List<String> names, IntList scores) {
    for (var pair : Loops.zip(names, scores)) {
      String name = pair.first();
      int score = pair.second();
      if (score < 50) {
        continue;
      }
      System.out.println(name);
    }
  }

  public static void passed(List<String> names, List<Integer> scores) {
    passed(names, IntList.copyOf(scores));
  }

  public static void numbered(List<String> lines) {
    var lineLoop = Loops.over(lines);
    for (String line : lineLoop) {
      int i = lineLoop.index();
      System.out.println(i + " " + line);
    }
  }

  public static double dot(double[] left, double[] right) {
    double total = 0.0;
    for (int i = 0; Loops.inStep(i < left.length, i < right.length); i++) {
      double a = left[i];
      double b = right[i];
      total += a * b;
    }
    return total;
  }

  public static void main(String[] args) {
    for (char letter : "abc".toCharArray()) {
      System.out.println(letter);
    }

    Map<String, Integer> ages = new LinkedHashMap<>();
    ages.put("Ada", 36);
    ages.put("Alan", 41);
    for (String name : ages.keySet()) {
      System.out.println(name + " is " + Dictionaries.get(ages, name));
    }

    for (String line : TextFile.stdin()) {
      System.out.println(line.length());
    }

    for (int second : Sources.of(new Countdown(), Countdown::hasNext, Countdown::next)) {
      System.out.println(second);
    }
  }

  public static class Countdown {
    public int left = 3;

    public boolean hasNext() {
      return left > 0;
    }

    public int next() {
      return left--;
    }
  }
}
