import dev.loopwright.runtime.collections.IntList;
import dev.loopwright.runtime.collections.Tuple;
import dev.loopwright.runtime.collections.Tuple2;
import dev.loopwright.runtime.elevenl.Combinations;
import dev.loopwright.runtime.elevenl.Formats;
import dev.loopwright.runtime.elevenl.Geometry;
import dev.loopwright.runtime.elevenl.Pairs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

public final class Tuples {
  public static void main(String[] args) {
    List<Town> towns = List.of(new Town("Ely", 20000), new Town("Bath", 94000));
    System.out.println(Arrays.toString(towns.stream()
        .sorted(Comparator.comparing(town -> town.people, Comparator.reverseOrder()))
        .map(town -> town.name).toArray(String[]::new)));

    // A function of a pair keeps the names of its parameters.
    System.out.println(Pairs.mapToInt(
        Combinations.zip(IntList.of(1, 2), IntList.of(3, 4)), (width, height) -> width * height));

    // Only a cycle of assignments needs another variable.
    int a = 1;
    int b = 2;
    int c = 3;
    c = b;
    b = a;
    a = 0;
    int newA = b;
    b = a + b;
    a = newA;

    // Tuples of floats are vectors.
    Tuple2<Double, Double> start = Tuple.of(0.0, 3.0);
    System.out.println(
        Formats.gconvfmt(Geometry.length(Geometry.subtract(start, Tuple.of(4.0, 0.0))) * c));
  }

  /** A tuple type whose items have names is a class. */
  public static class Town {
    public String name;
    public int people;

    public Town(String name, int people) {
      this.name = name;
      this.people = people;
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Town other
          && Objects.equals(name, other.name)
          && people == other.people;
    }

    @Override
    public int hashCode() {
      return Objects.hash(name, people);
    }

    @Override
    public String toString() {
      return "Town[name=" + name + ", people=" + people + "]";
    }
  }
}
