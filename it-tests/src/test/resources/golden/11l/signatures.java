import dev.loopwright.runtime.collections.Tuple2;
import dev.loopwright.runtime.collections.Tuple4;
import dev.loopwright.runtime.elevenl.Dict;
import java.util.List;

public final class Signatures {
  public static int label(
      List<Tuple4<String, Tuple2<Integer, List<String>>, Dict<String, Tuple2<Double, Double>>,
              List<List<String>>>> tableOfThings) {
    return tableOfThings.size();
  }

  public static void main(String[] args) {
    System.out.println(new Stopwatch().total);
  }

  public static class Counter {
    public int total;
  }

  public static class Stopwatch extends Counter {
    public Stopwatch() {
      total = 60;
    }
  }
}
