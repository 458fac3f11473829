import dev.loopwright.runtime.collections.Tuple2;
import dev.loopwright.runtime.collections.Tuple4;
import dev.loopwright.runtime.elevenl.Dict;
import java.util.List;
import java.util.Objects;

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

    @Override
    public boolean equals(Object object) {
      return object instanceof Counter other
          && getClass() == other.getClass()
          && total == other.total;
    }

    @Override
    public int hashCode() {
      return Objects.hash(total);
    }

    @Override
    public String toString() {
      return "Counter[total=" + total + "]";
    }
  }

  public static class Stopwatch extends Counter {
    public Stopwatch() {
      total = 60;
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Stopwatch other
          && getClass() == other.getClass()
          && total == other.total;
    }

    @Override
    public int hashCode() {
      return Objects.hash(total);
    }

    @Override
    public String toString() {
      return "Stopwatch[total=" + total + "]";
    }
  }
}
