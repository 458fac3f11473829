import dev.loopwright.runtime.nougaro.Values;
import java.util.ArrayList;
import java.util.List;

public final class Metas {
  public static void main(String[] args) {
    List<Long> seen = new ArrayList<>();
    for (long i = 1; i < 10; i++) {
      if (i == 2) {
        seen.add(null);
        continue;
      }
      if (i == 5) {
        seen.add(null);
        break;
      }
      seen.add(i);
    }
    System.out.println(Values.str(seen));
  }
}
