import dev.loopwright.runtime.nougaro.Lists;
import dev.loopwright.runtime.nougaro.Values;
import java.util.List;

public final class Metas {
  public static void main(String[] args) {
    List<Long> seen = Lists.of();
    for (long nextI = 1; nextI < 10; nextI++) {
      long i = nextI;
      if (i == 2) {
        seen.add(null);
      } else if (i == 5) {
        seen.add(null);
        break;
      } else {
        seen.add(i);
      }
    }
    System.out.println(Values.str(seen));
  }
}
